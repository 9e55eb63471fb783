id: engine_tokens
summary: A permanent that creates creature tokens again and again.
match:
  - text: '(would |controller |opponent |whenever you )?\bcreates? [^.]*(creature tokens?|tokens? that(.s| are) (a )?cop)|\b(amass|populate)\b'
    except: '^(would|controller|opponent|whenever)'
    with: <repeatable>
    without: <one_shot>
    not_types: [instant, sorcery]
  - keywords: mobilize
examples:
  match:
    - { type: Enchantment, text: 'At the beginning of your end step, create a 1/1 blue Crab creature token.' }
  no_match:
    - { type: Creature, text: 'When this creature dies, create a 1/1 blue Crab creature token.' }
