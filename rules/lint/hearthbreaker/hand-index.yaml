id: hearthbreaker-hand-index
severity: error
summary: A card is played from a place that the hand cannot have.
on: [hand_position]
when: |
  let past = fact.expected;
  let most = replay.game.hand_limit;
  if past.cards_played == 0 && past.seat != () {
      most = min(most, replay.game.opening_hand[past.seat] + past.turns + past.powers_used);
  }
  fact.stated < 0 || fact.stated >= most
message: the hand holds at most ${most} cards here, so there is no card ${fact.stated}
label: expected 0 to ${most - 1}
docs: |
  A hand holds ten cards. Until a card has been played it holds only the opening hand, the coin, one card a turn, and what
  hero powers have drawn. After that any card may have drawn more, so only the limit is checked.
examples:
  match:
    - { text: "deck(Mage, Imp)\nstart()\nplay(4)", expect: { message: at most 4 } }
    - { text: "deck(Mage, Imp)\nstart()\nplay(0)\nplay(10)", expect: { at: /moves/2/card/card_index } }
  no_match:
    - { text: "deck(Mage, Imp)\nstart()\nend()\nstart()\nplay(5)\nplay(9)" }
