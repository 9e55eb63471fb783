id: protection
summary: Protects its controller's other permanents or spells.
match:
  - text:
      - '(target [^.]*|<team>[^.]*|permanents you control[^.]*|(enchanted|equipped) [^.]*|\bit |that creature |they )(gains?|have|has) [^."]*(hexproof|shroud|indestructible|protection from|ward\b)'
      - '\bregenerate (target|each|all|enchanted|another)'
      - 'you control phases? out'
      - "spells (you control |you cast )?can't be countered"
      - 'counter target spell[^.]* that targets [^.]*you control'
      - 'prevent all [^.]*damage that would be dealt to [^.]*(creatures|permanents) you control'
    without: '~ (gains|has) [^.]*(hexproof|shroud|indestructible|protection)|as long as ~[^.]*, it has|on ~\. it gains|as though [^.]* have'
  - keywords: umbra armor
examples:
  match:
    - { type: Instant, text: 'Target creature you control gains hexproof until end of turn.' }
  no_match:
    - { type: Creature, text: 'Hexproof' }
    - { type: Enchantment, text: "Creatures your opponents control can be the targets of spells as though they didn't have hexproof." }
    - { type: Creature, text: '{2}: Put a +1/+1 counter on this creature. It gains hexproof until end of turn.' }
