id: tokens_enabler
summary: Creates creature tokens.
match:
  - text: 'creature tokens?|tokens? that(.s| are) (a )?cop|\b(amass|populate)\b'
    tags: token_maker
  - keywords: [fabricate, afterlife, mobilize, offspring, myriad, squad]
examples:
  match:
    - { type: Sorcery, text: 'Create two 1/1 blue Crab creature tokens.' }
  no_match:
    - { type: Instant, text: 'Destroy target creature token.' }
