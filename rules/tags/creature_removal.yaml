id: creature_removal
summary: Removal that can answer a creature, as land destruction and burn aimed at planeswalkers cannot.
match:
  - any_tags: [damage_removal, pacifism, shrink, fight]
  - text:
      - '\b(destroy|exile|return|put|airbend|sacrifices|owner of) [^.:]*?\b(creature|permanent)s?\b( cards?| you control)?'
      - '\bdamage [^.]*each [^.]*creature|enchanted (creature|permanent) [^.]*loses all'
    except: '(cards?|you control)$|^put [^.]*counter|^return ~ to'
    tags: removal
examples:
  match:
    - { type: Instant, text: 'Destroy target artifact or creature.' }
    - { type: Instant, text: "Return target nonland permanent to its owner's hand." }
    - { type: Sorcery, text: '~ deals 2 damage to each creature.' }
  no_match:
    - { type: Sorcery, text: 'Destroy target land.' }
    - { type: Instant, text: 'Destroy target noncreature artifact.' }
    - { type: Sorcery, text: '~ deals 4 damage to target player or planeswalker.' }
