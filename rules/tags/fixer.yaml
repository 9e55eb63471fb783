id: fixer
summary: Gives access to two or more colours.
match:
  - text:
      - '\badds? (an additional )?[a-z]+ <any_color>'
      - '\badd <symbols>(,| or) (\{|one mana)'
      - '\badd (\{w\}\{[ubrg]\}|\{u\}\{[wbrg]\}|\{b\}\{[wurg]\}|\{r\}\{[wubg]\}|\{g\}\{[wubr]\})'
    not_types: [instant, sorcery]
  - text:
      - 'search your library for [^.]*(\bland cards?|(plains|island|swamp|mountain|forest),? (or |[a-z]+, ))'
      - 'every basic land type'
  - text: '\badd \{[wubrg]\}\. activate only if you control an? <basic_type> or'
  - keywords: basic landcycling
  - tags: fetch_land
  - type_line: '<basic_type> <basic_type>'
examples:
  match:
    - { type: Land, text: '{T}: Add {W} or {B}.' }
    - { type: Land — Forest Plains }
    - { type: Land, text: "{T}: Add {W}.\n{T}: Add {R}. Activate only if you control a Mountain or a Plains." }
    - { type: Artifact, text: '{1}, {T}: Add one mana of any color.' }
  no_match:
    - { type: Land, text: '{T}: Add {G}{G}.' }
    - { type: Basic Land — Forest }
    - { type: Instant, text: 'Add two mana in any combination of colors.' }
