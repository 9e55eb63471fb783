id: land
summary: Has the type Land.
match: [{ types: land }]
examples:
  match: [{ type: Land }]
  no_match: [{ type: Sorcery, text: Exile target land card from a graveyard. }]
---
id: creature
summary: Has the type Creature.
match: [{ types: creature }]
examples:
  match: [{ type: Creature }]
  no_match: [{ type: Sorcery, text: Exile target creature card from a graveyard. }]
---
id: artifact
summary: Has the type Artifact.
match: [{ types: artifact }]
examples:
  match: [{ type: Artifact }]
  no_match: [{ type: Sorcery, text: Exile target artifact card from a graveyard. }]
---
id: enchantment
summary: Has the type Enchantment.
match: [{ types: enchantment }]
examples:
  match: [{ type: Enchantment }]
  no_match: [{ type: Sorcery, text: Exile target enchantment card from a graveyard. }]
---
id: planeswalker
summary: Has the type Planeswalker.
match: [{ types: planeswalker }]
examples:
  match: [{ type: Planeswalker }]
  no_match: [{ type: Sorcery, text: Exile target planeswalker card from a graveyard. }]
---
id: instant
summary: Has the type Instant.
match: [{ types: instant }]
examples:
  match: [{ type: Instant }]
  no_match: [{ type: Sorcery, text: Exile target instant card from a graveyard. }]
---
id: sorcery
summary: Has the type Sorcery.
match: [{ types: sorcery }]
examples:
  match: [{ type: Sorcery }]
  no_match: [{ type: Creature — Elf // Sorcery — Adventure, text: Exile target sorcery card from a graveyard. }]
---
id: battle
summary: Has the type Battle.
match: [{ types: battle }]
examples:
  match: [{ type: Battle }]
  no_match: [{ type: Sorcery, text: Exile target battle card from a graveyard. }]
---
id: legendary
summary: Has the type Legendary.
match: [{ types: legendary }]
examples:
  match: [{ type: Legendary Creature — Elf }]
  no_match: [{ type: Sorcery, text: Exile target legendary card from a graveyard. }]
---
id: basic
summary: Has the type Basic.
match: [{ types: basic }]
examples:
  match: [{ type: Basic Land — Forest }]
  no_match: [{ type: Sorcery, text: Exile target basic card from a graveyard. }]
---
id: aura
summary: Has the type Aura.
match: [{ types: aura }]
examples:
  match: [{ type: Enchantment — Aura }]
  no_match: [{ type: Sorcery, text: Exile target aura card from a graveyard. }]
---
id: equipment
summary: Has the type Equipment.
match: [{ types: equipment }]
examples:
  match: [{ type: Artifact — Equipment }]
  no_match: [{ type: Sorcery, text: Exile target equipment card from a graveyard. }]
---
id: vehicle
summary: Has the type Vehicle.
match: [{ types: vehicle }]
examples:
  match: [{ type: Artifact — Vehicle }]
  no_match: [{ type: Sorcery, text: Exile target vehicle card from a graveyard. }]
---
id: saga
summary: Has the type Saga.
match: [{ types: saga }]
examples:
  match: [{ type: Enchantment — Saga }]
  no_match: [{ type: Sorcery, text: Exile target saga card from a graveyard. }]
---
id: snow
summary: Has the type Snow.
match: [{ types: snow }]
examples:
  match: [{ type: Snow Land }]
  no_match: [{ type: Sorcery, text: Exile target snow card from a graveyard. }]
---
id: permanent
summary: Stays on the battlefield.
match: [{ types: [land, creature, artifact, enchantment, planeswalker, battle] }]
examples:
  match: [{ type: Artifact }, { name: Snow-Covered Island }]
  no_match: [{ type: Instant }, { name: Unknown Card }]
