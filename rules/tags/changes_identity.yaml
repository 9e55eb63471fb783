id: changes_identity
summary: Might be, or make something, other than its printed front face. Generous, so that lint rules can stay silent.
match:
  - text:
      - '\b(transforms?|transformed|converts?|converted|melds?|(mega)?morph|disguise|manifests?|cloaks?|mutate|prototype|bestow)\b'
      - '\b(disturb|daybound|nightbound|craft|specialize|reconfigure|living metal|more than meets the eye)\b'
      - '\bflip (~|it)|face[ -]down|(as|becomes?) (a )?cop(y|ies) of'
  - type_line: //
examples:
  match:
    - { type: Creature, text: 'Morph {2}{G}' }
    - { type: Creature, text: 'You may have this creature enter as a copy of any creature.' }
    - { type: Creature // Sorcery — Adventure }
  no_match:
    - { type: Sorcery, text: 'Flip a coin.' }
