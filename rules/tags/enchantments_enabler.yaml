id: enchantments_enabler
summary: An enchantment, or something that creates them.
match:
  - tags: enchantment
  - text: '\bcreate [^.]*(enchantment|role) (creature )?token'
examples:
  match:
    - { type: Enchantment — Aura, text: 'Enchant creature' }
  no_match:
    - { type: Instant, text: 'Destroy target enchantment.' }
