id: pcgn-unexplained-response
severity: warning
summary: A player draws, or plays a card that is not an instant, in another's turn.
on: [response]
when: |
  let about = fact.stated;
  if fact.name == "draw" { return !about.after_effect; }
  let types = about.type_line ?? "";
  let may_be_instant = "Instant" in types || "//" in types || (types == "" && !about.stays);
  let text = about.text ?? "";
  !may_be_instant && !text_has(text, "odd_timing") && !text_has(text, "works_from_opening_hand")
message: ${seat(fact.player)} ${if fact.name == "draw" { "draws" } else { "plays" }} ${about.card} during player ${fact.expected.active}'s turn
related:
  - { at: fact.earlier, label: "player ${fact.expected.active}'s turn began here" }
help: correct the player, or add the `turn>next` that is missing
docs: |
  A draw is explained by any spell or ability earlier in the turn. Without card facts, a card that goes straight to the
  battlefield is reported although it may have flash; one that goes by the stack is not.
examples:
  match:
    - set:
        /game:
          - { player: "1", move: "hand>Plains>battlefield" }
          - { player: "2", move: "hand>Bear>battlefield" }
      expect: { at: /game/1/player, message: player 2 plays Bear during player 1's turn }
    - set:
        /game:
          - { player: "1", move: "hand>Plains>battlefield" }
          - { player: "2", move: "library>Bear>hand" }
      expect: { at: /game/1/player, message: player 2 draws Bear during player 1's turn }
  no_match:
    - { text: "land Plains\n2: cast Insight\n2: draw Bear" }
    - { set: { /game: [{ player: "1", move: "library>Plains>hand" }, { player: "2", move: "library>Bear>hand" }] } }
