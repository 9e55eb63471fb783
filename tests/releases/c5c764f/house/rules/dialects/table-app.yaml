id: table-app
title: the table app
needs: 1
signs: [{ at: /events/HEALTH }]
quirks:
  - id: health
    message: LIFE is called HEALTH
    rewrite: [{ at: [/events/HEALTH/type], set: LIFE }]
