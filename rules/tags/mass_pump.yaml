id: mass_pump
summary: Raises the whole team's power for a turn. The amount is the boost for each creature.
match:
  - text: '<team>[^.,]* gets? \+(?<amount>[1-9]\d*|x)/[+-][^.]*'
    except: 'target creatures|each get|opponents control|~ gets|\bit gets'
    with: 'until (end of|your next) turn'
examples:
  match:
    - { type: Sorcery, text: 'Creatures you control get +2/+2 and gain trample until end of turn.', amount: 2 }
  no_match:
    - { type: Enchantment, text: 'Creatures you control get +1/+1.' }
