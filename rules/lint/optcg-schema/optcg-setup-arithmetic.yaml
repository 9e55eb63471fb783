id: optcg-setup-arithmetic
severity: warning
summary: The sum that describes the deck after setup is wrong.
on: [file]
for_each: replay.json.zones
when: |
  let text = if item.id == "deck" { item.initial_content } ?? "";
  let is_sum = matches(text, "^[0-9]{1,9}( \\(\\w+\\))?( - [0-9]{1,9}( \\(\\w+\\))?)+ = [0-9]{1,9}( \\D*)?$");
  let numbers = if is_sum { text.split(" ").filter(|word| matches(word, "^[0-9]+$")).map(|word| parse_int(word)) };
  let stated = numbers.pop();
  let left = numbers.reduce(|left, number| if left == () { number } else { left - number });
  let rules = replay.json.deck_rules;
  let is_total_sound = rules.total_cards_before_life - rules.leader_cards - rules.don_deck_count == rules.main_deck_count;
  left != stated || (is_total_sound && numbers[0] != rules.main_deck_count)
message: >-
  ${if left != stated { `this sum gives ${left}, not ${stated}` } else { `this starts from ${numbers[0]} cards, but main_deck_count is ${rules.main_deck_count}` }}
at: item.at("/initial_content")
docs: |
  Where the deck's `initial_content` is written as a subtraction, it must add up, and start from `main_deck_count`. Nothing reads
  that text, so this is a warning.
examples:
  match:
    - set: { /zones/1/initial_content: "30 - 4 (life) - 6 (hand) = 21 cards" }
      expect: { message: gives 20 }
    - set: { /zones/1/initial_content: "31 - 4 - 6 = 21" }
      expect: { at: /zones/1/initial_content, message: "this starts from 31 cards, but main_deck_count is 30" }
  no_match:
    - {}
    - set: { /zones/1/initial_content: what is left }
