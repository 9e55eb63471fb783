id: sacrifice_enabler
summary: Sacrifices permanents, or supplies bodies that are glad to die.
match:
  - any_tags: [sacrifice_outlet, persist, undying]
  - keywords: [exploit, devour, afterlife, casualty, bargain]
  - text:
      - '(as an additional cost to cast ~, |you may )sacrifice (an?|another) (creature|artifact|permanent)'
      - '^when ~ dies, create [^.]*creature token'
examples:
  match:
    - { type: Creature, text: 'Sacrifice a creature: Scry 1.' }
  no_match:
    - { type: Creature, text: 'Flying' }
