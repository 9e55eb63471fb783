id: enabler
summary: Feeds some theme.
match:
  - any_tags:
      - sacrifice_enabler
      - lifegain_enabler
      - tokens_enabler
      - counters_enabler
      - spells_enabler
      - graveyard_enabler
      - artifacts_enabler
      - enchantments_enabler
      - landfall_enabler
      - discard_enabler
examples:
  match:
    - { type: Creature, text: 'Lifelink' }
  no_match:
    - { type: Creature, text: 'Flying' }
