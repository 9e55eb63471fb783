id: sweeper
summary: Gets rid of many permanents at once.
match:
  - text: '(destroy|exile) (all|each) [^.]*<permanent_word>|damage to each creature|all creatures get -'
examples:
  match:
    - { type: Sorcery, text: 'Destroy all creatures.' }
  no_match:
    - { type: Sorcery, text: 'Destroy target creature.' }
