id: any_number_allowed
summary: A deck may hold more copies of it than the format allows of other cards. The amount is the cap, if it has one.
match:
  - types: basic
  - text: 'a deck can have (any number of|up to (?<amount>[a-z]+|\d+)) cards named'
examples:
  match:
    - { name: Island }
    - { name: Crab Tide, type: Creature, text: 'A deck can have any number of cards named Crab Tide.' }
    - { name: Eight Arms, type: Creature, text: 'A deck can have up to eight cards named Eight Arms.', amount: 8 }
  no_match:
    - { type: Land — Island Swamp }
    - { name: Lone Crab, type: Creature, text: 'A deck can have only one card named Lone Crab.' }
