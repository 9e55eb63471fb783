id: pcgn-card-not-in-zone
severity: error
summary: A card leaves a graveyard, exile or the stack, and was not there.
on: [absent_card]
when: '!(fact.expected in ["hand", "battlefield"])'
message: ${fact.name} is not in ${if fact.expected == "graveyard" { seat(fact.player) + "'s graveyard" } else if fact.expected == "exile" { "exile" } else { "the " + fact.expected }}
related:
  - { at: fact.earlier, label: 'the last one went to the ${fact.stated.zone} here' }
help: add the move that put it there; a move's player is the one whose zone the card leaves
docs: |
  These zones are public and start empty, so all that is in them is known.
examples:
  match:
    - set: { /game: [{ player: "1", move: "graveyard>Bear>hand" }] }
      expect: { at: /game/0/move, message: Bear is not in player 1's graveyard }
    - set: { /game: [{ player: "1", move: "hand>Bear>graveyard" }, { player: "2", move: "graveyard>Bear>hand" }] }
      expect: { at: /game/1/move, message: Bear is not in player 2's graveyard }
  no_match:
    - set:
        /game:
          - { player: "1", move: "library>Bear>graveyard" }
          - { player: "1", move: "graveyard>Bear>hand" }
