id: no_maximum_hand_size
summary: Lifts or raises the limit on cards in hand.
match:
  - text: 'no maximum hand size|maximum hand size is (increased|eleven|twenty)'
examples:
  match:
    - { type: Artifact, text: 'You have no maximum hand size.' }
  no_match:
    - { type: Sorcery, text: 'Discard your hand.' }
