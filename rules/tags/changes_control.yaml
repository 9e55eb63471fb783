id: changes_control
summary: Might put a permanent or spell under another player's control. Generous, so that lint rules can stay silent.
match:
  - text:
      - '\b(gains?|gained|exchanges?) (control|ownership)|controls? enchanted|you control (target|that) (player|opponent)'
      - "(when(ever)? [^,]*enters? |entered |left the battlefield )?under (your|[a-z' ]+'s|their|the) control"
    except: 'owner.s|^when|^entered|^left'
  # A card cast from another player's zones enters under its caster's control.
  - text: "(opponent|player)'s (library|graveyard|hand)|(opponent|player) (exiles|reveals)|don't own|opponents? owns?|exiled (with|cards?)"
    tags: casts_cards
examples:
  match:
    - { type: Sorcery, text: 'Gain control of target artifact.' }
    - { type: Sorcery, text: 'Put target creature card from a graveyard onto the battlefield under your control.' }
    - { type: Enchantment — Aura, text: 'The monarch controls enchanted artifact.' }
    - { type: Sorcery, text: "Exile the top card of target opponent's library. You may cast it this turn." }
    - type: Enchantment
      text: "Whenever a Crab enters the battlefield under an opponent's control, gain control of it until end of turn."
  no_match:
    - { type: Instant, text: 'Target creature you control gets +1/+1 until end of turn.' }
    - { type: Creature, text: 'Whenever a land enters the battlefield under your control, scry 1.' }
    - { type: Instant, text: "Exile target creature, then return it to the battlefield under its owner's control." }
