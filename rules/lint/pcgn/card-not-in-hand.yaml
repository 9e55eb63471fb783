id: pcgn-card-not-in-hand
severity: error
summary: A card leaves a hand that is fully known and does not hold it.
on: [absent_card]
when: fact.expected == "hand"
message: ${fact.name} is not in ${seat(fact.player)}'s hand
label: ${if fact.earlier == () { "never drawn" } else { "no copy is left" }}
related:
  - { at: fact.earlier, label: 'the last one went to the ${fact.stated.zone} here' }
help: ${if fact.options.is_empty { "the hand is empty" } else { "the hand holds " + show(fact.options.extract(0, 12)) }}; a draw may be missing
docs: |
  A hand is fully known when its opening cards are written down, and every draw since has a name. Write a card that was not
  seen as `?`.
examples:
  match:
    - { text: "draw 7 Island\nland Forest", expect: { message: Forest is not in player 1 } }
    - { text: "draw 7 Island\nhand>Bear>graveyard", expect: { at: /game/1/move, message: Bear is not in player 1's hand } }
  no_match:
    - { text: "draw 7 Island\nland Island" }
    - { text: "draw 7 Island\ndraw ?\nland Forest" }
    - { text: "land Forest" }
