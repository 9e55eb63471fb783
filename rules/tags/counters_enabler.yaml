id: counters_enabler
summary: Puts +1/+1 counters on creatures.
match:
  - text: '\b(put|distribute|enters with) [^.]*\+1/\+1 counters?|\b(bolster|support|adapt|monstrosity|amass) (\d|x)|\b(explores|connives)\b'
    without: 'would be put'
  - keywords: [modular, graft, evolve, outlast, mentor, riot, renown, bloodthirst, unleash, undying, fabricate, training, backup, devour, scavenge, dethrone]
examples:
  match:
    - { type: Sorcery, text: 'Put two +1/+1 counters on target creature.' }
  no_match:
    - { type: Sorcery, text: 'Put a -1/-1 counter on target creature.' }
