id: token_maker
summary: Creates tokens for its controller. The amount is how many at once.
match:
  - text: '(would |controller |opponent |whenever you )?\bcreates? (?<amount><number>|that many|[a-z~]+)\b[^.]*\btokens?\b'
    except: '^(would|controller|opponent|whenever)'
  - text: '\b(amass|populate|investigate|incubate)\b'
    amount: 1
  - keywords: [living weapon, 'for mirrodin!', job select, fabricate, afterlife, mobilize, offspring, myriad, squad]
examples:
  match:
    - { type: Sorcery, text: 'Create three 1/1 blue Crab creature tokens.', amount: 3 }
  no_match:
    - { type: Instant, text: 'Exile target artifact. Its controller creates a 2/2 green Boar creature token.' }
