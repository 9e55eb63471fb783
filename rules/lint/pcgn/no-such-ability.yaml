id: pcgn-no-such-ability
severity: warning
summary: An ability's number is higher than the card has abilities.
on: [later_ability]
when: |
  let text = fact.expected;
  if text == () { return false; }
  let most = 1;
  for separator in ["\n", ",", " or "] {
      most += text.split(separator).len - 1;
  }
  fact.stated > most
message: ${fact.name} has no ability number ${fact.stated}
docs: |
  Each line, list item and alternative of the text counts as one, so that any way of numbering fits. Another card may have
  granted the ability. Silent without the card's text.
examples:
  match:
    - set:
        /game:
          - { player: "1", move: "hand>Plains>battlefield" }
          - { player: "1", move: "activate>Plains, 2" }
      expect: { at: /game/1/move, message: Plains has no ability number 2 }
  no_match:
    - set:
        /game:
          - { player: "1", move: "hand>Plains>battlefield" }
          - { player: "1", move: "activate>Plains, 1" }
    - { set: { /game: [{ player: "1", move: "hand>Bear>battlefield" }, { player: "1", move: "activate>Bear, 2" }] } }
