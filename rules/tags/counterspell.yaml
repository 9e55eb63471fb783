id: counterspell
summary: Counters a spell or an ability, or otherwise takes it off the stack.
match:
  - text: '(\S+ )?\bcounter (target|that (spell|ability)|it|all|up to|the (next|first|other|chosen)|each|any number)\b'
    except: '^(\S*\d|a|each|another) '
    without: '^when you cast ~, counter it'
  - text:
      - '\b(return|exile|owner of|put|airbend) <how_many>target ([a-z]+ )?(or )?([a-z]+ )?spells?\b[^.]*'
      - '\bexile all (other )?spells'
      - '\bend the turn'
    except: 'spell you control|\bcards?\b'
    without: 'that turn.s end step|you may end the turn'
examples:
  match:
    - { type: Instant, text: 'Counter target spell.' }
    - { type: Instant, text: "Return target spell or creature to its owner's hand." }
    - { type: Instant, text: 'Exile target creature spell.' }
  no_match:
    - { type: Instant, text: 'Put a +1/+1 counter on target creature.' }
    - { type: Creature, text: 'When you cast this spell, counter it unless you discard a card.' }
    - { type: Creature, text: 'Ward {2} (Whenever it becomes a target, counter it unless that player pays {2}.)' }
