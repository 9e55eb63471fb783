id: flying
summary: Has flying itself.
match: [{ keywords: flying }]
examples:
  match:
    - { text: Flying }
    - { text: 'First strike, flying (A reminder.)' }
    - { text: 'Flying, ward—Pay 2 life.' }
  no_match:
    - { text: Destroy target creature with flying. }
    - { text: 'Enchanted creature has trample, flying, and haste.' }
    - { text: "Level up {1}\nLEVEL 2+\n3/3\nFlying" }
    - { type: Creature — Human // Creature — Bat, text: "Vigilance\n//\nFlying" }
---
id: reach
summary: Has reach itself.
match: [{ keywords: reach }]
examples:
  match: [{ text: 'Reach' }]
  no_match: [{ text: Destroy target permanent with reach. }]
---
id: trample
summary: Has trample itself.
match: [{ keywords: trample }]
examples:
  match: [{ text: 'Trample' }]
  no_match: [{ text: Destroy target permanent with trample. }]
---
id: first_strike
summary: Has first strike itself.
match: [{ keywords: first strike }]
examples:
  match: [{ text: 'First strike' }]
  no_match: [{ text: Destroy target permanent with first strike. }]
---
id: double_strike
summary: Has double strike itself.
match: [{ keywords: double strike }]
examples:
  match: [{ text: 'Double strike' }]
  no_match: [{ text: Destroy target permanent with double strike. }]
---
id: deathtouch
summary: Has deathtouch itself.
match: [{ keywords: deathtouch }]
examples:
  match: [{ text: 'Deathtouch' }]
  no_match: [{ text: Destroy target permanent with deathtouch. }]
---
id: lifelink
summary: Has lifelink itself.
match: [{ keywords: lifelink }]
examples:
  match: [{ text: 'Lifelink' }]
  no_match: [{ text: Destroy target permanent with lifelink. }]
---
id: hexproof
summary: Has hexproof itself.
match: [{ keywords: hexproof }]
examples:
  match: [{ text: 'Hexproof' }]
  no_match: [{ text: Destroy target permanent with hexproof. }]
---
id: shroud
summary: Has shroud itself.
match: [{ keywords: shroud }]
examples:
  match: [{ text: 'Shroud' }]
  no_match: [{ text: Destroy target permanent with shroud. }]
---
id: ward
summary: Has ward itself.
match: [{ keywords: ward }]
examples:
  match: [{ text: 'Ward {2}' }]
  no_match: [{ text: Destroy target permanent with ward. }]
---
id: menace
summary: Has menace itself.
match: [{ keywords: menace }]
examples:
  match: [{ text: 'Menace' }]
  no_match: [{ text: Destroy target permanent with menace. }]
---
id: haste
summary: Has haste itself.
match: [{ keywords: haste }]
examples:
  match: [{ text: 'Haste' }]
  no_match: [{ text: Destroy target permanent with haste. }]
---
id: defender
summary: Has defender itself.
match: [{ keywords: defender }]
examples:
  match: [{ text: 'Defender' }]
  no_match: [{ text: Destroy target permanent with defender. }]
---
id: vigilance
summary: Has vigilance itself.
match: [{ keywords: vigilance }]
examples:
  match: [{ text: 'Vigilance' }]
  no_match: [{ text: Destroy target permanent with vigilance. }]
---
id: flash
summary: Has flash itself.
match: [{ keywords: flash }]
examples:
  match: [{ text: 'Flash' }]
  no_match: [{ text: Destroy target permanent with flash. }]
---
id: indestructible
summary: Has indestructible itself.
match: [{ keywords: indestructible }]
examples:
  match: [{ text: 'Indestructible' }]
  no_match: [{ text: Destroy target permanent with indestructible. }]
---
id: infect
summary: Has infect itself.
match: [{ keywords: infect }]
examples:
  match: [{ text: 'Infect' }]
  no_match: [{ text: Destroy target permanent with infect. }]
---
id: wither
summary: Has wither itself.
match: [{ keywords: wither }]
examples:
  match: [{ text: 'Wither' }]
  no_match: [{ text: Destroy target permanent with wither. }]
---
id: toxic
summary: Has toxic itself.
match: [{ keywords: toxic }]
examples:
  match: [{ text: 'Toxic 1' }]
  no_match: [{ text: Destroy target permanent with toxic. }]
---
id: prowess
summary: Has prowess itself.
match: [{ keywords: prowess }]
examples:
  match: [{ text: 'Prowess' }]
  no_match: [{ text: Destroy target permanent with prowess. }]
---
id: storm
summary: Has storm itself.
match: [{ keywords: storm }]
examples:
  match: [{ text: 'Storm' }]
  no_match: [{ text: Destroy target permanent with storm. }]
---
id: changeling
summary: Has changeling itself.
match: [{ keywords: changeling }]
examples:
  match: [{ text: 'Changeling' }]
  no_match: [{ text: Destroy target permanent with changeling. }]
---
id: persist
summary: Has persist itself.
match: [{ keywords: persist }]
examples:
  match: [{ text: 'Persist' }]
  no_match: [{ text: Destroy target permanent with persist. }]
---
id: undying
summary: Has undying itself.
match: [{ keywords: undying }]
examples:
  match: [{ text: 'Undying' }]
  no_match: [{ text: Destroy target permanent with undying. }]
---
id: exalted
summary: Has exalted itself.
match: [{ keywords: exalted }]
examples:
  match: [{ text: 'Exalted' }]
  no_match: [{ text: Destroy target permanent with exalted. }]
---
id: cascade
summary: Has cascade itself.
match: [{ keywords: cascade }]
examples:
  match: [{ text: 'Cascade' }]
  no_match: [{ text: Destroy target permanent with cascade. }]
---
id: convoke
summary: Has convoke itself.
match: [{ keywords: convoke }]
examples:
  match: [{ text: 'Convoke' }]
  no_match: [{ text: Destroy target permanent with convoke. }]
---
id: delve
summary: Has delve itself.
match: [{ keywords: delve }]
examples:
  match: [{ text: 'Delve' }]
  no_match: [{ text: Destroy target permanent with delve. }]
---
id: cycling
summary: Has cycling itself.
match: [{ keywords: cycling }]
examples:
  match: [{ text: 'Cycling {2}' }]
  no_match: [{ text: Destroy target permanent with cycling. }]
---
id: kicker
summary: Has kicker itself.
match: [{ keywords: kicker }]
examples:
  match: [{ text: 'Kicker {1}{R}' }]
  no_match: [{ text: Destroy target permanent with kicker. }]
---
id: flashback
summary: Has flashback itself.
match: [{ keywords: flashback }]
examples:
  match: [{ text: 'Flashback {2}{R}' }]
  no_match: [{ text: Destroy target permanent with flashback. }]
---
id: annihilator
summary: Has annihilator itself.
match: [{ keywords: annihilator }]
examples:
  match: [{ text: 'Annihilator 2' }]
  no_match: [{ text: Destroy target permanent with annihilator. }]
