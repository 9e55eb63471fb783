id: enchantments_payoff
summary: Rewards having or casting enchantments.
match:
  - text:
      - 'whenever (you cast an (enchantment|aura)|(~ or )?(an|another) (enchantment|aura) (you control|enters))'
      - '(for each|number of) (other )?(enchantment|aura)s? (you control|attached|on the battlefield)'
      - 'you control (an|[a-z]+ or more) enchantments?|(enchantment|aura) spells you cast'
examples:
  match:
    - { type: Creature, text: 'Whenever you cast an enchantment spell, draw a card.' }
  no_match:
    - { type: Instant, text: 'Destroy target enchantment.' }
