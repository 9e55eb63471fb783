id: changes_control
summary: Might put a permanent or spell under another player's control. Generous, so that lint rules can stay silent.
match:
  - text: '\b(gains?|exchanges?) control|you control enchanted|under (your|[a-z'' ]+''s|their|the) control|you control (target|that) (player|opponent)'
    except: 'owner'
    without: '^(landfall — )?whenever [^,]*enters? under [^,]*control, [^.]*(life|turn|card)\.$'
examples:
  match:
    - { type: Sorcery, text: 'Gain control of target artifact.' }
    - { type: Sorcery, text: 'Put target creature card from a graveyard onto the battlefield under your control.' }
  no_match:
    - { type: Instant, text: 'Target creature you control gets +1/+1 until end of turn.' }
