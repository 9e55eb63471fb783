id: additional_cost
summary: Must be paid for with more than its mana cost.
match:
  - text: '^as an additional cost to cast ~, [^.]*'
    except: 'you may'
  - text: '^~ costs [^.]*more to cast'
  - keywords: [spree, tiered]
examples:
  match:
    - { type: Instant, text: 'As an additional cost to cast this spell, discard a card.' }
  no_match:
    - { type: Instant, text: 'As an additional cost to cast this spell, you may discard a card.' }
