id: pcgn-card-not-in-play
severity: error
summary: A card is used or moved from the battlefield, and is not there.
on: [absent_card, ability_elsewhere]
when: if fact.kind == "absent_card" { fact.expected == "battlefield" } else { works_elsewhere(fact.stated) == false }
message: >-
  ${if fact.kind == "absent_card" && fact.stated.zone == "battlefield" { "there is no other " + fact.name }
  else { fact.name + " is not" }} on the battlefield
label: ${switch fact.stated.purpose { "move" => "moved from there", "activate" => "activated", "trigger" => "triggered", "attack" => "attacks", _ => "blocks" }}
related:
  - { at: fact.earlier, label: 'the last one went to the ${fact.stated.zone} here' }
help: add the move that put it there, or correct the name
docs: |
  An ability may work from another zone if its card's text suggests so, if the next move discards the card, or if it is
  triggered in the turn in which the card moved. Without the text, `pcgn-ability-from-elsewhere` applies instead.
examples:
  match:
    - set: { /game: [{ player: "1", move: "library>Plains>hand" }, { player: "1", move: "activate>Plains, 1" }] }
      expect: { at: /game/1/move, message: Plains is not on the battlefield }
    - set: { /game: [{ player: "1", move: "battlefield>Bear>graveyard" }] }
      expect: { at: /game/0/move, message: Bear is not on the battlefield }
    - text: "cast Bear\nnext\nnext\nattack 2 Bear"
      expect: { at: /game/3/move, message: there is no other Bear on the battlefield, count: 1 }
  no_match:
    - { text: "land Forest\ncast Bear\nnext\nbattlefield>Bear>battlefield\ndies Bear\n2: trigger Bear" }
    - set:
        /game:
          - { player: "1", move: "hand>Plains>battlefield" }
          - { player: "1", move: "activate>Plains, 1" }
    - { set: { /game: [{ player: "1", move: "activate>Wisp, 1" }, { player: "1", move: "hand>Wisp>graveyard" }] } }
    - { text: "cast Bear\ndies Bear\ntrigger Bear" }
