# What no effect stands for, and what keeps a coach rule silent. Each matches generously.
id: punishes_land_drops
summary: Forbids playing lands, or makes it hurt.
match:
  - text: 'can''t play lands|whenever a land enters[^.]*(damage|sacrifice)'
examples:
  match:
    - { text: 'Players can''t play lands.' }
  no_match:
    - { text: 'You may play an additional land on each of your turns.' }
---
id: rewards_held_lands
summary: Makes a land worth keeping in hand.
match:
  - text: 'discard an? (land )?card|landfall|whenever a land|retrace|cards in your hand'
examples:
  match:
    - { text: 'Discard a land card: You gain 2 life.' }
  no_match:
    - { text: 'Draw a card.' }
---
id: restricted_mana
summary: Makes mana whose use or colour is limited in a way that is not kept track of.
match:
  - text: 'spend this mana only|could produce|chosen (color|type)'
examples:
  match:
    - { text: '{T}: Add {R}. Spend this mana only to cast Dragon spells.' }
  no_match:
    - { text: '{T}: Add {R}.' }
---
id: wants_full_graveyard
summary: Makes a discard welcome while it is in hand.
match:
  - text: 'madness|dredge|(from|in) (your|a) graveyard (on)?to the battlefield|creature card in a graveyard'
examples:
  match:
    - { text: 'Dredge 3' }
  no_match:
    - { text: 'Exile target card from a graveyard.' }
---
id: rewards_losses
summary: Might be better after an attack or a death in the same turn.
match:
  - text: 'attack|died|morbid|raid|revolt|spectacle|bloodthirst|ninjutsu|graveyard'
examples:
  match:
    - { text: 'If a creature died this turn, draw two cards.' }
  no_match:
    - { text: 'Draw two cards.' }
