id: pcgn-land-already-tapped
severity: warning
summary: A basic land is activated, and every copy of it is tapped.
once: true
on: [tapped_card]
message: ${seat(fact.player)} has no untapped ${fact.name}
docs: |
  Lands untap when their controller's turn begins. Silent after a spell or an ability in the same turn, which may have
  untapped it.
examples:
  match:
    - text: "land Plains\nactivate Plains\nactivate Plains"
      expect: { at: /game/2/move, message: player 1 has no untapped Plains }
  no_match:
    - { text: "land Plains\nactivate Plains\nnext\nnext\nactivate Plains" }
