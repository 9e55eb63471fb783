id: spellbook-11-12
name: Bone Altar + Restless Bones
summary: Infinite death triggers; Infinite damage
source: Commander Spellbook
nodes:
- id: n1
  role: enabler
  card_ref: Bone Altar
  zones:
  - battlefield
- id: n2
  role: enabler
  card_ref: Restless Bones
  zones:
  - battlefield
  - graveyard
output:
  type: damage
  repeatability: unlimited
  mana_to_start: '{B}'
