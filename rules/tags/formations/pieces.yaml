# Other parts that cards play in the built-in formations.
id: returns_itself
summary: Comes back from the graveyard as often as it is paid for.
match:
  - text:
      - '^[^."]*: return ~ from your graveyard to the battlefield'
      - '^you may cast ~ from your graveyard( as long as [^.]*)?\.$'
examples:
  match:
    - { text: '{1}{B}: Return this card from your graveyard to the battlefield tapped.' }
  no_match:
    - { text: '{2}{B}: Return this card from your graveyard to your hand.' }
---
id: resets_persist
summary: Keeps -1/-1 counters off creatures, or cancels one as a creature enters.
match:
  - text:
      - "creatures you control can't have -1/-1 counters|counters can't be put on artifacts, creatures"
      - '-1/-1 counters would be put on a creature you control, that many -1/-1 counters minus one'
      - '^each (?<subject>other [^.]*creature) you control enters with an additional \+1/\+1 counter on it\.'
examples:
  match:
    - { text: "Creatures you control can't have -1/-1 counters put on them." }
  no_match: [{ type: Enchantment, text: "Creatures you control get +1/+1." }]
---
id: repeats_death_triggers
summary: Makes abilities that trigger on a creature's death trigger again.
match:
  - text: '^if a creature dying causes [^.]*triggers an additional time'
examples:
  match:
    - { text: 'If a creature dying causes a triggered ability of a permanent you control to trigger, that ability triggers an additional time.' }
  no_match: [{ type: Enchantment, text: "Creatures dying don't cause abilities to trigger." }]
---
id: repeats_arrival_triggers
summary: Makes abilities that trigger on a creature's arrival trigger again.
match:
  - text: '^if (an artifact or creature|a creature|a permanent) entering causes [^.]*triggers an additional time'
examples:
  match:
    - { text: 'If a permanent entering causes a triggered ability of a permanent you control to trigger, that ability triggers an additional time.' }
  no_match: [{ type: Enchantment, text: "Creatures entering don't cause abilities to trigger." }]
---
id: discounts_spells
summary: Makes some spells cheaper. The amount is the generic mana saved.
match:
  - text: '^(?<subject>[^.~"]*?spells) (you cast )?cost \{(?<amount>\d)\} less to cast\.'
examples:
  match:
    - { text: 'Instant and sorcery spells you cast cost {1} less to cast.', amount: 1 }
  no_match: [{ type: Enchantment, text: "Creature spells cost {1} more to cast." }]
---
id: discounts_abilities
summary: Makes some activated abilities cheaper. The amount is the generic mana saved.
match:
  - text:
      - "^(?<subject>enchanted [a-z]+)'s activated abilities cost \\{(?<amount>\\d)\\} less"
      - '^activated abilities of (?<subject>[a-z ]+) you control cost (up to )?\{(?<amount>\d)\} less'
      - "^abilities you activate that aren't mana abilities cost \\{(?<amount>\\d)\\} less"
examples:
  match:
    - { text: "Enchanted artifact's activated abilities cost {2} less to activate.", amount: 2 }
  no_match: [{ type: Enchantment, text: "Activated abilities cost {2} more to activate." }]
---
id: untaps_itself
summary: Untaps itself for mana.
match:
  - text: '^(\{[^}]+\})+: untap (?<subject>~)\.'
examples:
  match:
    - { text: '{3}: Untap this artifact.' }
  no_match:
    - { text: 'Put a -1/-1 counter on this creature: Untap this creature.' }
---
id: untaps_on_arrival
summary: Untaps or blinks another permanent as it enters.
match:
  - text:
      - '^when ~ enters, [^"]*\buntap (target (permanent|creature)|that (permanent|creature)|all creatures you control)'
      - '^when ~ enters, you may exile (another )?target [^.,]*(creature|permanent) you control, then return'
examples:
  match:
    - { text: 'When this creature enters, you may tap or untap target permanent.' }
  no_match: [{ type: Enchantment, text: "When this enchantment enters, tap target creature." }]
---
id: copies_with_haste
summary: Taps to make a hasty copy of a creature.
match:
  - text:
      - "^[^.\"]*\\{t\\}: create a token that's a copy of (?<subject>(another )?target [^.,]*creature) you control<and_has_haste>"
      - "^(?<subject>enchanted creature) has \"\\{t\\}: create a token that's a copy of ~<and_has_haste>"
examples:
  match:
    - { text: "{T}: Create a token that's a copy of target nonlegendary creature you control, except it has haste." }
    - { text: "{T}: Create a token that's a copy of target nonlegendary creature you control. That token has haste." }
  no_match: [{ type: Enchantment, text: "{T}: Create a token that's a copy of target creature you control." }]
---
id: typal_lord
summary: Raises the power of the creatures of a type. The amount is the boost for each.
match:
  - text: '^(?<subject>(other |all |each other )?[a-z]+( (and|or) [a-z]+)?( creatures?)?)( you control)? gets? \+(?<amount>[1-9])/'
    except: '\b(enchanted|equipped|attacking|blocking|tapped|untapped|white|blue|black|red|green|multicolored|colorless|legendary|artifact|enchantment|token|tokens|non[a-z]+|modified|commander|snow|it)\b|^(other |all |each other )?creatures? '
    without: 'until end of turn| as long as | for each '
examples:
  match:
    - { text: Other Elf creatures you control get +1/+1., amount: 1 }
    - { text: Other Goblins get +2/+1 and have mountainwalk., amount: 2 }
  no_match:
    - { text: Other creatures you control get +1/+1. }
    - { text: White creatures get +1/+1. }
---
id: boosts_tokens
summary: Raises the power of every creature token. The amount is the boost for each.
match:
  - text: '^(other )?(creature tokens|tokens|creatures) you control get \+(?<amount>[1-9])/'
    without: 'until end of turn| as long as | for each '
    not_types: [instant, sorcery]
examples:
  match:
    - { text: Creature tokens you control get +1/+1 and have vigilance., amount: 1 }
  no_match:
    - { text: Creatures you control get +2/+0 until end of turn. }
---
id: boosts_host
summary: Raises the power of the creature that it is attached to. The amount is the boost.
match:
  - text: '^(?<subject>(enchanted|equipped) creature) gets \+(?<amount>[1-9]\d*)/'
    without: "can't attack|has defender"
examples:
  match:
    - { text: Equipped creature gets +2/+0., amount: 2 }
  no_match: [{ type: Enchantment, text: "Enchanted creature gets +2/+2 and has defender." }]
---
id: shields_host
summary: Protects the creature that it is attached to.
match:
  - text: '^(?<subject>(enchanted|equipped) creature) [^."]*\b(hexproof|shroud|indestructible|protection from|ward)\b'
examples:
  match:
    - { text: Equipped creature has hexproof and haste. }
  no_match: [{ type: Enchantment, text: "Enchanted creature has flying." }]
---
id: adds_counters
summary: Adds to each placing of +1/+1 counters.
match:
  - text: '^if [^.]*(counters would be put|would put one or more [^.,]*counters) on an? [^.]*that many plus one'
    without: '-1/-1'
examples:
  match:
    - { text: 'If one or more +1/+1 counters would be put on a creature you control, that many plus one +1/+1 counters are put on it instead.' }
  no_match: [{ type: Enchantment, text: "If one or more +1/+1 counters would be put on a creature you control, twice that many are put on it instead." }]
---
id: doubles_counters
summary: Doubles each placing of +1/+1 counters.
match:
  - text: '^if [^.]*(counters would be put|would put one or more [^.,]*counters) on an? [^.]*twice that many'
examples:
  match:
    - { text: 'If one or more +1/+1 counters would be put on a creature you control, twice that many +1/+1 counters are put on it instead.' }
  no_match: [{ type: Enchantment, text: "If one or more +1/+1 counters would be put on a creature you control, that many plus one are put on it instead." }]
---
id: wheel
summary: Makes every player draw a new hand. The amount is the number of cards.
match:
  - text: 'each player (discards|shuffles) [^.]*hand[^.]*draws ((?<amount><number>|that many) cards|cards equal)'
    without: '^-([4-9]|\d\d|x): '
examples:
  match:
    - { text: 'Each player discards their hand, then draws seven cards.', amount: 7 }
  no_match: [{ type: Enchantment, text: "Each player discards their hand." }]
---
id: searches_library
summary: Searches its controller's library for a card. Formations read what it can find.
match:
  - text: '\bsearch your library (and/or graveyard )?for (up to [a-z]+ )?(?<subject>[^.]*?cards?( with [^,.]*?)?)(,|\.| and )'
    without: '^-([4-9]|\d\d|x): | named '
examples:
  match:
    - { text: 'Search your library for a creature card, reveal it, then shuffle.' }
  no_match:
    - { text: 'Look at the top three cards of your library.' }
