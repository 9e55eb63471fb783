id: pcgn-player-numbering
severity: error
summary: The header's players are not numbered 1, 2, 3 and so on.
on: [file]
for_each: tags_like(replay, "Player")
when: |
  let digits = item.name.sub_string(6);
  let number = if digits != "" && digits.len < 9 && is_made_of(digits, "0123456789") { parse_int(digits) };
  let before = if number != () { "Player" + (number - 1) };
  let is_skipped = before != () && number > 1 && !replay.at("/header/" + before).exists && !replay.at("/header").text.contains(`"${before}"`);
  number != () && (digits.starts_with("0") || (is_skipped && (number > 2 || tags_like(replay, "Player").len > 1)))
message: ${if digits.starts_with("0") { "players are numbered from 1" } else { "there is a " + item.name + ", but no " + before }}
at: item.key
help: number the players in their order of play
docs: |
  A header may name no players, or just one of two.
examples:
  match:
    - { set: { /header/Player4: West } }
    - { set: { /header/Player0: West } }
  no_match:
    - { set: { /header/Player3: West } }
    - { text: "[Player2 \"South\"]" }
