id: anthem
summary: A permanent that keeps the team's power raised. The amount is the boost for each creature.
match:
  - text: '(<team>|^(all|other) [a-z]+)[^.,]* gets? \+(?<amount>[1-9]\d*|x)/[+-]'
    except: 'opponents control|~ gets|\bit gets'
    without: [until (end of|your next) turn, <one_shot>]
    not_types: [instant, sorcery]
examples:
  match:
    - { type: Creature, text: 'Other Crab creatures you control get +1/+1.', amount: 1 }
    - { type: Creature, text: 'Other Merfolk get +2/+0.', amount: 2 }
  no_match:
    - { type: Instant, text: 'Creatures you control get +1/+1 until end of turn.' }
