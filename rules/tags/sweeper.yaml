id: sweeper
summary: Gets rid of many permanents at once.
match:
  - text:
      - '\b(destroy|exile|airbend)s? (~, |~ and )?(all|each) <noun_phrase>[^.,]*'
      - '\bdestroy (all [a-z-]+s\b[^.,]*|the rest)'
      - '\breturns? (all|each) [^.]*owner(.s|s.) hands?|\breturn to their owners. hands all'
      - '\bput all (creatures|nonland|artifacts|enchantments)[^.]* librar'
      - '\bdamage (equal to [^.]*)?to ([^.]* and )?each (other )?([a-z/-]+,? )*?(creature|planeswalker)[^.,]*'
      - '(target )?(creatures|each creature|creature tokens)[^.,]* gets? [+-](\d+|x)/-([1-9]|x)'
      - '-1/-1 counters? on each [^.,]*'
      - '(player|opponent) [^.]*sacrifices (all|the rest|half|x|four|five|six|thirteen)'
    except:
      - '^[^,]*?\b(all|each) ([a-z/-]+ )*?cards?\b|creatures? you control($| gets?)|^target'
      - 'blocking (it|~|or blocked)|blocked (by|this|or were)|attached to|all tokens (created|with)|chosen this way|most votes'
      - 'each (opponent|player)(,| equal| for| who| that)|each of '
  - { keywords: overload, text: '(destroy|return|exile|damage to) target' }
examples:
  match:
    - { type: Sorcery, text: 'Destroy all creatures.' }
    - { type: Sorcery, text: 'Destroy all Islands.' }
    - { type: Sorcery, text: 'Creatures your opponents control get -2/-2 until end of turn.' }
    - { type: Instant, text: "Destroy target artifact you don't control.\nOverload {5}{R}" }
  no_match:
    - { type: Sorcery, text: 'Destroy target creature.' }
    - { type: Sorcery, text: 'Exile all creature cards from all graveyards.' }
    - { type: Creature, text: 'At end of combat, destroy all creatures blocking or blocked by this creature.' }
