id: pcgn-player-numbering
severity: error
summary: The header's players are not numbered 1, 2, 3 and so on.
on: [file]
for_each: tags_like(replay, "Player")
when: |
  const MOST_DIGITS = 8;
  let digits = item.name.sub_string("Player".len);
  if digits == "" || digits.len > MOST_DIGITS || !is_made_of(digits, "0123456789") { return false; }
  let number = parse_int(digits);
  let before = "Player" + (number - 1);
  if digits.starts_with("0") { return true; }

  // A key whose value breaks the schema is hidden from rules, but is still in the text.
  let header = replay.at("/header");
  let is_skipped = number > 1 && !header.at("/" + before).exists && !header.text.contains(`"${before}"`);
  let is_only_one_of_two = number == 2 && tags_like(replay, "Player").len == 1;
  is_skipped && !is_only_one_of_two
message: ${if digits.starts_with("0") { "players are numbered from 1" } else { "there is a " + item.name + ", but no " + before }}
at: item.key
help: number the players in their order of play
docs: |
  A header may name no players, or just one of two.
examples:
  match:
    - { set: { /header/Player4: West }, expect: { at: /header/Player4, message: "there is a Player4, but no Player3" } }
    - { set: { /header/Player0: West }, expect: { at: /header/Player0, message: players are numbered from 1 } }
  no_match:
    - { set: { /header/Player3: West } }
    - { text: "[Player2 \"South\"]" }
