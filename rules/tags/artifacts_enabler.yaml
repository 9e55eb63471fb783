id: artifacts_enabler
summary: An artifact, or something that creates them.
match:
  - tags: artifact
  - text: '\bcreate [^.]*(artifact|treasure|clue|food|blood|powerstone|map) (creature )?token|\binvestigate\b'
examples:
  match:
    - { type: Artifact, text: '{T}: Scry 1.' }
  no_match:
    - { type: Instant, text: 'Destroy target artifact.' }
