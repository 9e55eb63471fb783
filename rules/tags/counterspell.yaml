id: counterspell
summary: Counters a spell or an ability.
match:
  - text: '\bcounter (target|that|it|all)\b'
examples:
  match:
    - { type: Instant, text: 'Counter target spell.' }
  no_match:
    - { type: Instant, text: 'Put a +1/+1 counter on target creature.' }
