id: fog
summary: Prevents a whole combat's damage.
match:
  - text: 'prevent all (combat )?damage (that would be dealt (to (you|players)[^.]* )?this turn|that would be dealt by [^.]*creatures[^.]*this turn|[^.]*creatures would deal this turn)[^.]*'
    except: 'by (target|that|a source|~)'
examples:
  match:
    - { type: Instant, text: 'Prevent all combat damage that would be dealt this turn.' }
  no_match:
    - { type: Instant, text: 'Prevent all combat damage that would be dealt by target creature this turn.' }
