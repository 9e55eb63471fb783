id: removal
summary: Gets rid of an opposing permanent.
match:
  - any_tags: [damage_removal, sweeper]
  - text: '\b(destroy|exile) [^.]*target [^.]*<permanent_word>[^.]*'
    except: 'you control|card'
examples:
  match:
    - { type: Instant, text: 'Destroy target creature.' }
  no_match:
    - { type: Instant, text: 'Exile target card from a graveyard.' }
