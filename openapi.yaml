openapi: 3.0.4
info:
  title: Sbm
  description: "Finds the hidden group structure of a network, and says how sure it is.\n\n1. **POST /v1/networks** with a file, or with the example. Copy the `id` of the answer.\n2. **POST /v1/networks/{id}/fit** with that id. Copy the job's `id`.\n3. **GET /v1/jobs/{id}/result** and **/partition** with the job's id.\n\nEach GET route also answers HEAD."
  version: v1
paths:
  /health/live:
    get:
      tags:
        - Health
      summary: Whether the process is up
      operationId: Live
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HealthResponse'
              example:
                status: live
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /health/ready:
    get:
      tags:
        - Health
      summary: Whether the service can reach its database
      operationId: Ready
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HealthResponse'
              example:
                status: ready
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/service:
    get:
      tags:
        - Health
      summary: 'Show the release, the limits, and what you have used of them'
      operationId: GetService
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ServiceResponse'
              example:
                release: 0.3.0
                limits:
                  queuedJobs: 1000
                  storageBytes: 107374182400
                  jobMemoryBytes: 20218829208
                  requestBytes: 67108864
                  maxBytes: 4294967296
                  maxNodes: 25000000
                  maxEdges: 100000000
                  requestsPerSecond: null
                  waitSeconds: 55
                  tags: 32
                  retentionDays: null
                used:
                  queuedJobs: 0
                  storageBytes: 52015
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/networks/{id}/fit':
    post:
      tags:
        - Jobs
      summary: Find the hierarchy with the shortest description
      operationId: Fit
      parameters:
        - name: id
          in: path
          description: The network's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: Prefer
          in: header
          description: 'With wait=SECONDS, the answer is held until the job ends, for 55 seconds at most.'
          schema:
            type: string
          example: wait=30
        - name: Idempotency-Key
          in: header
          description: 'Up to 255 characters of your choice. Sent again with the same request, it returns the same job or network.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FitRequest'
      responses:
        '202':
          description: Accepted
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobResponse'
              example:
                id: 01a2d6a0-5183-749a-92e8-79fa412f8f73
                networkId: 01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                parentId: null
                kind: fit
                status: succeeded
                options:
                  model: dc-hyperprior
                  nested: true
                  useWeights: false
                  weightCuts: null
                  useLayers: false
                  useTypes: false
                  separateDegrees: null
                  structure: blocks
                  relativeWeights: false
                  useTimes: false
                  seed: 1
                  effort: fast
                  restarts: 1
                  minGroups: 1
                  maxGroups: null
                  threads: null
                  timeLimitSeconds: null
                  startFrom: null
                progress:
                  phase: succeeded
                  fraction: 1
                  bestBits: 1010.89
                  etaSeconds: 0
                attempts: 1
                createdAt: '2027-01-02T13:39:20.599899Z'
                startedAt: '2027-01-02T13:39:20.864463Z'
                finishedAt: '2027-01-02T13:39:21.24297Z'
                error: null
                links:
                  self: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73
                  network: /v1/networks/01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                  events: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/events
                  cancel: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/cancel
                  result: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/result
                  partition: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/partition
                name: null
                tags: { }
                release: 0.3.0
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/networks/{id}/sample':
    post:
      tags:
        - Jobs
      summary: 'Sample the posterior, to learn how sure the groups are'
      operationId: Sample
      parameters:
        - name: id
          in: path
          description: The network's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: Prefer
          in: header
          description: 'With wait=SECONDS, the answer is held until the job ends, for 55 seconds at most.'
          schema:
            type: string
          example: wait=30
        - name: Idempotency-Key
          in: header
          description: 'Up to 255 characters of your choice. Sent again with the same request, it returns the same job or network.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SampleRequest'
      responses:
        '202':
          description: Accepted
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobResponse'
              example:
                id: 01a2d6a0-5446-755f-9f1c-a445f19d208f
                networkId: 01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                parentId: null
                kind: sample
                status: succeeded
                options:
                  model: dc-hyperprior
                  nested: true
                  useWeights: false
                  weightCuts: null
                  useLayers: false
                  useTypes: false
                  separateDegrees: null
                  structure: blocks
                  relativeWeights: false
                  useTimes: false
                  seed: 1
                  effort: balanced
                  restarts: 2
                  minGroups: 1
                  maxGroups: null
                  chains: 2
                  samples: 100
                  burnIn: 250
                  thin: 5
                  beta: 1
                  keepSamples: false
                  threads: null
                  timeLimitSeconds: null
                  startFrom: null
                progress:
                  phase: succeeded
                  fraction: 1
                  bestBits: 1010.89
                  etaSeconds: 0
                attempts: 1
                createdAt: '2027-01-02T13:39:21.289133Z'
                startedAt: '2027-01-02T13:39:21.306983Z'
                finishedAt: '2027-01-02T13:39:23.337423Z'
                error: null
                links:
                  self: /v1/jobs/01a2d6a0-5446-755f-9f1c-a445f19d208f
                  network: /v1/networks/01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                  events: /v1/jobs/01a2d6a0-5446-755f-9f1c-a445f19d208f/events
                  cancel: /v1/jobs/01a2d6a0-5446-755f-9f1c-a445f19d208f/cancel
                  result: /v1/jobs/01a2d6a0-5446-755f-9f1c-a445f19d208f/result
                  partition: /v1/jobs/01a2d6a0-5446-755f-9f1c-a445f19d208f/partition
                name: null
                tags: { }
                release: 0.3.0
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/networks/{id}/compare':
    post:
      tags:
        - Jobs
      summary: Find which model the network favours
      operationId: Compare
      parameters:
        - name: id
          in: path
          description: The network's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: Prefer
          in: header
          description: 'With wait=SECONDS, the answer is held until the job ends, for 55 seconds at most.'
          schema:
            type: string
          example: wait=30
        - name: Idempotency-Key
          in: header
          description: 'Up to 255 characters of your choice. Sent again with the same request, it returns the same job or network.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompareRequest'
      responses:
        '202':
          description: Accepted
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobResponse'
              example:
                id: 01a2d6a0-5c61-7c3d-91d6-8f64054e9e98
                networkId: 01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                parentId: null
                kind: compare
                status: succeeded
                options:
                  models:
                    - ndc
                    - dc-uniform
                    - dc-hyperprior
                  evidence: true
                  nested: true
                  useWeights: false
                  weightCuts: null
                  useLayers: false
                  useTypes: false
                  separateDegrees: null
                  structure: blocks
                  relativeWeights: false
                  useTimes: false
                  seed: 1
                  effort: balanced
                  restarts: 4
                  minGroups: 1
                  maxGroups: null
                  chains: 2
                  samples: 100
                  burnIn: 250
                  thin: 5
                  beta: 1
                  keepSamples: false
                  threads: null
                  timeLimitSeconds: null
                  startFrom: null
                progress:
                  phase: succeeded
                  fraction: 1
                  bestBits: 994.739
                  etaSeconds: 0
                attempts: 1
                createdAt: '2027-01-02T13:39:23.364178Z'
                startedAt: '2027-01-02T13:39:23.386925Z'
                finishedAt: '2027-01-02T13:39:29.836324Z'
                error: null
                links:
                  self: /v1/jobs/01a2d6a0-5c61-7c3d-91d6-8f64054e9e98
                  network: /v1/networks/01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                  events: /v1/jobs/01a2d6a0-5c61-7c3d-91d6-8f64054e9e98/events
                  cancel: /v1/jobs/01a2d6a0-5c61-7c3d-91d6-8f64054e9e98/cancel
                  result: /v1/jobs/01a2d6a0-5c61-7c3d-91d6-8f64054e9e98/result
                  partition: /v1/jobs/01a2d6a0-5c61-7c3d-91d6-8f64054e9e98/partition
                  parts: /v1/jobs?parentId=01a2d6a0-5c61-7c3d-91d6-8f64054e9e98
                name: null
                tags: { }
                release: 0.3.0
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/networks/{id}/predict':
    post:
      tags:
        - Jobs
      summary: Find the likeliest missing edges and the most doubtful present ones
      operationId: Predict
      parameters:
        - name: id
          in: path
          description: The network's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: Prefer
          in: header
          description: 'With wait=SECONDS, the answer is held until the job ends, for 55 seconds at most.'
          schema:
            type: string
          example: wait=30
        - name: Idempotency-Key
          in: header
          description: 'Up to 255 characters of your choice. Sent again with the same request, it returns the same job or network.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PredictRequest'
      responses:
        '202':
          description: Accepted
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobResponse'
              example:
                id: 01a2d6a0-75b9-7081-8905-9f503d55a384
                networkId: 01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                parentId: null
                kind: predict
                status: succeeded
                options:
                  model: dc-hyperprior
                  nested: true
                  useWeights: false
                  weightCuts: null
                  useLayers: false
                  useTypes: false
                  separateDegrees: null
                  structure: blocks
                  relativeWeights: false
                  useTimes: false
                  seed: 1
                  effort: fast
                  restarts: 1
                  minGroups: 1
                  maxGroups: null
                  top: 1000
                  threads: null
                  timeLimitSeconds: null
                  startFrom: null
                progress:
                  phase: succeeded
                  fraction: 1
                  bestBits: 1010.89
                  etaSeconds: 0
                attempts: 1
                createdAt: '2027-01-02T13:39:29.851049Z'
                startedAt: '2027-01-02T13:39:29.862612Z'
                finishedAt: '2027-01-02T13:39:30.809817Z'
                error: null
                links:
                  self: /v1/jobs/01a2d6a0-75b9-7081-8905-9f503d55a384
                  network: /v1/networks/01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                  events: /v1/jobs/01a2d6a0-75b9-7081-8905-9f503d55a384/events
                  cancel: /v1/jobs/01a2d6a0-75b9-7081-8905-9f503d55a384/cancel
                  result: /v1/jobs/01a2d6a0-75b9-7081-8905-9f503d55a384/result
                  partition: /v1/jobs/01a2d6a0-75b9-7081-8905-9f503d55a384/partition
                name: null
                tags: { }
                release: 0.3.0
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/events:
    get:
      tags:
        - Jobs
      summary: Follow all your jobs as server-sent events
      description: 'Each event is named job, and its data is a job that has changed. It begins with those that are open, and never ends.'
      operationId: GetAllEvents
      parameters:
        - name: Last-Event-ID
          in: header
          description: The last id that the stream gave. Every job that has ended since is sent first.
          schema:
            type: string
      responses:
        '200':
          description: OK
          content:
            text/event-stream:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/jobs:
    get:
      tags:
        - Jobs
      summary: List your jobs
      operationId: ListJobs
      parameters:
        - name: limit
          in: query
          description: The most items to list.
          schema:
            maximum: 1000
            minimum: 1
            type: integer
            format: int32
            default: 100
        - name: cursor
          in: query
          description: The value of next in the answer before. By default the list begins with the newest.
          schema:
            type: string
            format: uuid
            nullable: true
        - name: networkId
          in: query
          description: 'Lists only the jobs of this network. By default, those of all.'
          schema:
            type: string
            format: uuid
            nullable: true
        - name: parentId
          in: query
          description: Lists the parts of this comparison. By default no parts are listed.
          schema:
            type: string
            format: uuid
            nullable: true
        - name: kind
          in: query
          description: 'Lists only jobs of this kind. By default, of any.'
          schema:
            enum:
              - fit
              - sample
              - compare
              - predict
            type: string
            nullable: true
        - name: status
          in: query
          description: 'Lists only jobs with one of these statuses. Repeat it, or put commas between them. By default, with any.'
          schema:
            type: array
            items:
              enum:
                - queued
                - running
                - succeeded
                - failed
                - cancelled
              type: string
            nullable: true
        - name: name
          in: query
          description: 'Lists only those with exactly this name. By default, with any.'
          schema:
            type: string
            nullable: true
        - name: tag
          in: query
          description: 'Lists only those with this tag, given as KEY:VALUE. If it is repeated, they must have all.'
          schema:
            type: array
            items:
              type: string
            nullable: true
        - name: finishedAfter
          in: query
          description: 'Lists only jobs that ended after this time, which is in UTC unless it has an offset. By default, all.'
          schema:
            type: string
            format: date-time
            nullable: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobResponseListing'
              example:
                items:
                  - id: 01a2d6a0-79c0-712e-8473-3e9e8c873482
                    networkId: 01a2d6a0-79a9-7660-b6a8-ee4bc49849f9
                    parentId: null
                    kind: fit
                    status: succeeded
                    options:
                      model: dc-hyperprior
                      nested: true
                      useWeights: false
                      weightCuts: null
                      useLayers: false
                      useTypes: false
                      separateDegrees: null
                      structure: blocks
                      relativeWeights: false
                      useTimes: true
                      seed: 1
                      effort: balanced
                      restarts: 1
                      minGroups: 1
                      maxGroups: null
                      threads: null
                      timeLimitSeconds: null
                      startFrom: null
                    progress:
                      phase: succeeded
                      fraction: 1
                      bestBits: 12867.679
                      etaSeconds: 0
                    attempts: 1
                    createdAt: '2027-01-02T13:39:30.882346Z'
                    startedAt: '2027-01-02T13:39:30.887845Z'
                    finishedAt: '2027-01-02T13:39:31.785737Z'
                    error: null
                    links:
                      self: /v1/jobs/01a2d6a0-79c0-712e-8473-3e9e8c873482
                      network: /v1/networks/01a2d6a0-79a9-7660-b6a8-ee4bc49849f9
                      events: /v1/jobs/01a2d6a0-79c0-712e-8473-3e9e8c873482/events
                      cancel: /v1/jobs/01a2d6a0-79c0-712e-8473-3e9e8c873482/cancel
                      result: /v1/jobs/01a2d6a0-79c0-712e-8473-3e9e8c873482/result
                      partition: /v1/jobs/01a2d6a0-79c0-712e-8473-3e9e8c873482/partition
                    name: null
                    tags: { }
                    release: 0.3.0
                next: null
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}':
    get:
      tags:
        - Jobs
      summary: Show a job's status and progress
      operationId: GetJob
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: Prefer
          in: header
          description: 'With wait=SECONDS, the answer is held until the job ends, for 55 seconds at most.'
          schema:
            type: string
          example: wait=30
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobResponse'
              example:
                id: 01a2d6a0-5183-749a-92e8-79fa412f8f73
                networkId: 01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                parentId: null
                kind: fit
                status: succeeded
                options:
                  model: dc-hyperprior
                  nested: true
                  useWeights: false
                  weightCuts: null
                  useLayers: false
                  useTypes: false
                  separateDegrees: null
                  structure: blocks
                  relativeWeights: false
                  useTimes: false
                  seed: 1
                  effort: fast
                  restarts: 1
                  minGroups: 1
                  maxGroups: null
                  threads: null
                  timeLimitSeconds: null
                  startFrom: null
                progress:
                  phase: succeeded
                  fraction: 1
                  bestBits: 1010.89
                  etaSeconds: 0
                attempts: 1
                createdAt: '2027-01-02T13:39:20.599899Z'
                startedAt: '2027-01-02T13:39:20.864463Z'
                finishedAt: '2027-01-02T13:39:21.24297Z'
                error: null
                links:
                  self: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73
                  network: /v1/networks/01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                  events: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/events
                  cancel: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/cancel
                  result: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/result
                  partition: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/partition
                name: null
                tags: { }
                release: 0.3.0
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      tags:
        - Jobs
      summary: Change a job's name and tags
      operationId: PatchJob
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LabelPatch'
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobResponse'
              example:
                id: 01a2d6a0-5183-749a-92e8-79fa412f8f73
                networkId: 01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                parentId: null
                kind: fit
                status: succeeded
                options:
                  model: dc-hyperprior
                  nested: true
                  useWeights: false
                  weightCuts: null
                  useLayers: false
                  useTypes: false
                  separateDegrees: null
                  structure: blocks
                  relativeWeights: false
                  useTimes: false
                  seed: 1
                  effort: fast
                  restarts: 1
                  minGroups: 1
                  maxGroups: null
                  threads: null
                  timeLimitSeconds: null
                  startFrom: null
                progress:
                  phase: succeeded
                  fraction: 1
                  bestBits: 1010.89
                  etaSeconds: 0
                attempts: 1
                createdAt: '2027-01-02T13:39:20.599899Z'
                startedAt: '2027-01-02T13:39:20.864463Z'
                finishedAt: '2027-01-02T13:39:21.24297Z'
                error: null
                links:
                  self: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73
                  network: /v1/networks/01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                  events: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/events
                  cancel: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/cancel
                  result: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/result
                  partition: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/partition
                name: null
                tags:
                  site: north
                release: 0.3.0
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
        - Jobs
      summary: 'Delete a job with its result, stopping it if it runs'
      operationId: DeleteJob
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
      responses:
        '204':
          description: No Content
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/events':
    get:
      tags:
        - Jobs
      summary: Follow a job as server-sent events
      description: 'Each event is named job, and its data is the job. The stream ends when the job does, with the event id end.'
      operationId: GetEvents
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: Last-Event-ID
          in: header
          description: 'An EventSource sends it when it connects again. After the event end, the answer is 204, which stops it.'
          schema:
            type: string
      responses:
        '204':
          description: No Content
        '200':
          description: OK
          content:
            text/event-stream:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/cancel':
    post:
      tags:
        - Jobs
      summary: Cancel a job
      description: A comparison and its parts are cancelled together. A job that has already ended stays as it is.
      operationId: CancelJob
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobResponse'
              example:
                id: 01a2d6a0-5183-749a-92e8-79fa412f8f73
                networkId: 01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                parentId: null
                kind: fit
                status: succeeded
                options:
                  model: dc-hyperprior
                  nested: true
                  useWeights: false
                  weightCuts: null
                  useLayers: false
                  useTypes: false
                  separateDegrees: null
                  structure: blocks
                  relativeWeights: false
                  useTimes: false
                  seed: 1
                  effort: fast
                  restarts: 1
                  minGroups: 1
                  maxGroups: null
                  threads: null
                  timeLimitSeconds: null
                  startFrom: null
                progress:
                  phase: succeeded
                  fraction: 1
                  bestBits: 1010.89
                  etaSeconds: 0
                attempts: 1
                createdAt: '2027-01-02T13:39:20.599899Z'
                startedAt: '2027-01-02T13:39:20.864463Z'
                finishedAt: '2027-01-02T13:39:21.24297Z'
                error: null
                links:
                  self: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73
                  network: /v1/networks/01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                  events: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/events
                  cancel: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/cancel
                  result: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/result
                  partition: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/partition
                name: null
                tags:
                  site: north
                release: 0.3.0
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/stop':
    post:
      tags:
        - Jobs
      summary: 'End a job soon, and keep its best so far'
      description: 'The job succeeds with the warning stopped-early, as if its time limit had run out. A job that has already ended stays as it is.'
      operationId: StopJob
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: Prefer
          in: header
          description: 'With wait=SECONDS, the answer is held until the job ends, for 55 seconds at most.'
          schema:
            type: string
          example: wait=30
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobResponse'
              example:
                id: 01a2d6a0-5183-749a-92e8-79fa412f8f73
                networkId: 01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                parentId: null
                kind: fit
                status: succeeded
                options:
                  model: dc-hyperprior
                  nested: true
                  useWeights: false
                  weightCuts: null
                  useLayers: false
                  useTypes: false
                  separateDegrees: null
                  structure: blocks
                  relativeWeights: false
                  useTimes: false
                  seed: 1
                  effort: fast
                  restarts: 1
                  minGroups: 1
                  maxGroups: null
                  threads: null
                  timeLimitSeconds: null
                  startFrom: null
                progress:
                  phase: succeeded
                  fraction: 1
                  bestBits: 1010.89
                  etaSeconds: 0
                attempts: 1
                createdAt: '2027-01-02T13:39:20.599899Z'
                startedAt: '2027-01-02T13:39:20.864463Z'
                finishedAt: '2027-01-02T13:39:21.24297Z'
                error: null
                links:
                  self: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73
                  network: /v1/networks/01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                  events: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/events
                  cancel: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/cancel
                  result: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/result
                  partition: /v1/jobs/01a2d6a0-5183-749a-92e8-79fa412f8f73/partition
                name: null
                tags:
                  site: north
                release: 0.3.0
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /v1/networks:
    post:
      tags:
        - Networks
      summary: Upload a network
      description: 'The body is the file itself, or a form with a part named file and perhaps a table of its nodes as the part nodes. Format, compression and encoding are found from the bytes. Read the warnings of the answer: they list every guess.'
      operationId: UploadNetwork
      parameters:
        - name: Idempotency-Key
          in: header
          description: 'Up to 255 characters of your choice. Sent again with the same request, it returns the same job or network.'
          schema:
            type: string
        - name: name
          in: query
          description: 'A label of up to 200 characters. By default, the file''s name.'
          schema:
            type: string
            nullable: true
        - name: preview
          in: query
          description: 'Shows how the file would be read, with its first edges, and stores nothing.'
          schema:
            type: boolean
            default: false
        - name: format
          in: query
          description: The file's format. By default it is found from the bytes.
          schema:
            enum:
              - csv
              - tsv
              - edgelist
              - adjlist
              - matrix
              - sif
              - xlsx
              - xls
              - mtx
              - pajek
              - gml
              - graphml
              - gexf
              - json
              - node-link
              - cytoscape
              - gt
              - infomap
              - dl
              - dot
              - gdf
              - parquet
              - npy
              - npz
              - scipy
            type: string
            nullable: true
        - name: directed
          in: query
          description: 'Whether edges have a direction. By default as the file says, or else undirected, with a warning.'
          schema:
            type: boolean
            nullable: true
        - name: source
          in: query
          description: 'The column at which edges start, by name or by position from 1. By default it is found from the table.'
          schema:
            type: string
            nullable: true
        - name: target
          in: query
          description: 'The column at which edges end, by name or by position from 1. By default it is found from the table.'
          schema:
            type: string
            nullable: true
        - name: weight
          in: query
          description: 'The column (by name or position from 1) or edge attribute that holds weights, or none. By default it is found from the file.'
          schema:
            type: string
            nullable: true
        - name: header
          in: query
          description: Whether a table's first row names its columns. By default it is found from the table.
          schema:
            type: boolean
            nullable: true
        - name: weights
          in: query
          description: 'Whether each row stays one edge with its weight (ignore), a whole number gives that many parallel edges (multiplicity), or repeated rows become one edge that weighs their number or their sum (count).'
          schema:
            enum:
              - ignore
              - multiplicity
              - count
            type: string
            default: ignore
        - name: simplify
          in: query
          description: Drops self-loops and parallel edges.
          schema:
            type: boolean
            default: false
        - name: largestComponent
          in: query
          description: Keeps only the largest weakly connected component.
          schema:
            type: boolean
            default: false
        - name: layout
          in: query
          description: 'Whether a table''s rows are edges, rows of a matrix, or nodes followed by their neighbours. By default it is found from the table.'
          schema:
            enum:
              - edges
              - matrix
              - lists
            type: string
            nullable: true
        - name: bipartite
          in: query
          description: 'Whether sources and targets are separate sets of nodes, even where their names coincide. By default as the file says.'
          schema:
            type: boolean
            nullable: true
        - name: mergeMirrored
          in: query
          description: 'Whether an undirected network in which every edge also stands reversed is read once. By default a list or a matrix is, with a warning.'
          schema:
            type: boolean
            nullable: true
        - name: label
          in: query
          description: 'The node attribute that holds the names, or none for the ids. By default, labels where the ids are mere numbers.'
          schema:
            type: string
            nullable: true
        - name: separator
          in: query
          description: 'What separates cells: one character, or comma, semicolon, tab, pipe or space. By default it is found from the table.'
          schema:
            type: string
            nullable: true
        - name: comments
          in: query
          description: 'Whether rows that begin with # or % and look like the other rows are comments, rather than names such as hashtags. By default it is guessed, with a warning.'
          schema:
            type: boolean
            nullable: true
        - name: encoding
          in: query
          description: 'The text''s encoding, such as windows-1250. By default it is found from the bytes.'
          schema:
            type: string
            nullable: true
        - name: entry
          in: query
          description: 'The file to read from an archive, by name or by position from 1. By default, the one that holds a network.'
          schema:
            type: string
            nullable: true
        - name: sheet
          in: query
          description: 'The sheet to read from a workbook, by name or by position from 1. By default, the one that holds a network.'
          schema:
            type: string
            nullable: true
        - name: graph
          in: query
          description: 'The network to read from a file that holds several, by position from 1. By default, the first.'
          schema:
            maximum: 1000000
            minimum: 1
            type: integer
            format: int32
            nullable: true
        - name: layer
          in: query
          description: 'The column (by name or position from 1) or edge attribute that holds layers, or none. By default, one with a name such as layer or relation.'
          schema:
            type: string
            nullable: true
        - name: type
          in: query
          description: 'The node attribute that holds the types of node, or none. By default, the sides of a two-mode file.'
          schema:
            type: string
            nullable: true
        - name: skipBadRows
          in: query
          description: 'Skips and counts the rows that are no edges, rather than refuse the file.'
          schema:
            type: boolean
            default: false
        - name: key
          in: query
          description: 'The column of a table of nodes that names them, by name or by position from 1. By default it is found from the table.'
          schema:
            type: string
            nullable: true
        - name: classes
          in: query
          description: 'The node attributes that hold classes, even if they are numbers, with commas between their names.'
          schema:
            type: string
            nullable: true
        - name: measurements
          in: query
          description: 'The node attributes that hold measurements, even if they have few values or some text, with commas between their names.'
          schema:
            type: string
            nullable: true
        - name: merge
          in: query
          description: Lets a table of nodes correct the attributes that the network has. Nodes that have no row keep their values.
          schema:
            type: boolean
            default: false
        - name: keepNodes
          in: query
          description: 'Keeps the network''s own nodes, in their order. A table of nodes then only describes them, and its further rows are skipped.'
          schema:
            type: boolean
            default: false
        - name: keepZeros
          in: query
          description: Keeps the edges of a list whose weight is 0. By default such a row is no edge.
          schema:
            type: boolean
            default: false
        - name: time
          in: query
          description: 'The column (by name or position from 1) or edge attribute that holds times, or none. By default, one with a name such as date or year.'
          schema:
            type: string
            nullable: true
        - name: dayFirst
          in: query
          description: Whether 01/02/2024 is the first of February. By default the other dates must show it.
          schema:
            type: boolean
            nullable: true
        - name: tag
          in: query
          description: 'A tag by which to find the network again, as KEY:VALUE. It may be repeated.'
          schema:
            type: array
            items:
              type: string
            nullable: true
      requestBody:
        description: 'Choose a file, or change the content type to send an example.'
        content:
          multipart/form-data:
            schema:
              required:
                - file
              type: object
              properties:
                file:
                  type: string
                  description: 'The network, in any format that the service reads.'
                  format: binary
                  example: ''
                nodes:
                  type: string
                  description: 'A table of its nodes, with their labels and attributes.'
                  format: binary
                  nullable: true
                  example: ''
          application/*:
            schema:
              $ref: '#/components/schemas/EdgesRequest'
            example:
              directed: false
              edges:
                - 
                  - a
                  - b
                - 
                  - a
                  - c
                - 
                  - a
                  - d
                - 
                  - a
                  - e
                - 
                  - a
                  - f
                - 
                  - b
                  - c
                - 
                  - b
                  - d
                - 
                  - b
                  - e
                - 
                  - b
                  - f
                - 
                  - c
                  - d
                - 
                  - c
                  - e
                - 
                  - c
                  - f
                - 
                  - d
                  - e
                - 
                  - d
                  - f
                - 
                  - e
                  - f
                - 
                  - g
                  - h
                - 
                  - g
                  - i
                - 
                  - g
                  - j
                - 
                  - g
                  - k
                - 
                  - g
                  - l
                - 
                  - h
                  - i
                - 
                  - h
                  - j
                - 
                  - h
                  - k
                - 
                  - h
                  - l
                - 
                  - i
                  - j
                - 
                  - i
                  - k
                - 
                  - i
                  - l
                - 
                  - j
                  - k
                - 
                  - j
                  - l
                - 
                  - k
                  - l
                - 
                  - f
                  - g
          text/plain:
            schema:
              type: string
            example: "source,target\na,b\na,c\na,d\na,e\na,f\nb,c\nb,d\nb,e\nb,f\nc,d\nc,e\nc,f\nd,e\nd,f\ne,f\ng,h\ng,i\ng,j\ng,k\ng,l\nh,i\nh,j\nh,k\nh,l\ni,j\ni,k\ni,l\nj,k\nj,l\nk,l\nf,g\n"
        required: true
      responses:
        '201':
          description: Created
          content:
            application/json:
              schema:
                required:
                  - createdAt
                  - id
                  - tags
                allOf:
                  - $ref: '#/components/schemas/UploadNetworkResponse'
                description: A stored network.
              example:
                id: 01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                name: lesmis.csv
                format: csv
                directed: false
                nodeCount: 77
                edgeCount: 254
                selfLoops: 0
                parallelEdges: 0
                isolatedNodes: 0
                hasWeights: false
                distinctWeights: 0
                hasTimes: false
                layerCount: 0
                layers: [ ]
                typeCount: 0
                types: [ ]
                attributes: [ ]
                warnings: [ ]
                createdAt: '2027-01-02T13:39:19.917094Z'
                tags: { }
        '200':
          description: OK
          content:
            application/json:
              schema:
                required:
                  - alternatives
                  - columns
                  - firstEdges
                  - firstWeights
                  - keyColumn
                  - layerColumn
                  - nodeColumns
                  - sourceColumn
                  - targetColumn
                  - timeColumn
                  - weightColumn
                allOf:
                  - $ref: '#/components/schemas/UploadNetworkResponse'
                description: How a file would be read.
              example:
                columns:
                  - source
                  - target
                  - type
                sourceColumn: source
                targetColumn: target
                weightColumn: null
                layerColumn: null
                timeColumn: null
                nodeColumns: [ ]
                keyColumn: null
                firstEdges:
                  - 
                    - Napoleon
                    - Myriel
                  - 
                    - MlleBaptistine
                    - Myriel
                  - 
                    - MmeMagloire
                    - Myriel
                firstWeights: null
                alternatives: [ ]
                name: lesmis.csv
                format: csv
                directed: false
                nodeCount: 77
                edgeCount: 254
                selfLoops: 0
                parallelEdges: 0
                isolatedNodes: 0
                hasWeights: false
                distinctWeights: 0
                hasTimes: false
                layerCount: 0
                layers: [ ]
                typeCount: 0
                types: [ ]
                attributes: [ ]
                warnings: [ ]
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    get:
      tags:
        - Networks
      summary: List your networks
      operationId: ListNetworks
      parameters:
        - name: limit
          in: query
          description: The most items to list.
          schema:
            maximum: 1000
            minimum: 1
            type: integer
            format: int32
            default: 100
        - name: cursor
          in: query
          description: The value of next in the answer before. By default the list begins with the newest.
          schema:
            type: string
            format: uuid
            nullable: true
        - name: name
          in: query
          description: 'Lists only those with exactly this name. By default, with any.'
          schema:
            type: string
            nullable: true
        - name: tag
          in: query
          description: 'Lists only those with this tag, given as KEY:VALUE. If it is repeated, they must have all.'
          schema:
            type: array
            items:
              type: string
            nullable: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkResponseListing'
              example:
                items:
                  - id: 01a2d6a0-79a9-7660-b6a8-ee4bc49849f9
                    name: network
                    format: csv
                    directed: false
                    nodeCount: 120
                    edgeCount: 3026
                    selfLoops: 0
                    parallelEdges: 1054
                    isolatedNodes: 0
                    hasWeights: false
                    distinctWeights: 0
                    hasTimes: true
                    layerCount: 0
                    layers: [ ]
                    typeCount: 0
                    types: [ ]
                    attributes: [ ]
                    warnings:
                      - code: direction-assumed
                        message: 'The file does not say whether edges have a direction, so they were read as undirected. Set directed=true if they have one.'
                        cure:
                          label: Read the edges as directed
                          job: { }
                          reading:
                            directed: true
                    createdAt: '2027-01-02T13:39:30.857895Z'
                    tags: { }
                next: null
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/networks/{id}':
    get:
      tags:
        - Networks
      summary: Show a network's size and warnings
      operationId: GetNetwork
      parameters:
        - name: id
          in: path
          description: The network's id.
          required: true
          schema:
            type: string
            format: uuid
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkResponse'
              example:
                id: 01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                name: lesmis.csv
                format: csv
                directed: false
                nodeCount: 77
                edgeCount: 254
                selfLoops: 0
                parallelEdges: 0
                isolatedNodes: 0
                hasWeights: false
                distinctWeights: 0
                hasTimes: false
                layerCount: 0
                layers: [ ]
                typeCount: 0
                types: [ ]
                attributes:
                  - title
                warnings: [ ]
                createdAt: '2027-01-02T13:39:19.917094Z'
                tags: { }
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      tags:
        - Networks
      summary: Change a network's name and tags
      operationId: PatchNetwork
      parameters:
        - name: id
          in: path
          description: The network's id.
          required: true
          schema:
            type: string
            format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LabelPatch'
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkResponse'
              example:
                id: 01a2d6a0-4ecf-7a1d-a44f-ee3de3c6a0da
                name: lesmis.csv
                format: csv
                directed: false
                nodeCount: 77
                edgeCount: 254
                selfLoops: 0
                parallelEdges: 0
                isolatedNodes: 0
                hasWeights: false
                distinctWeights: 0
                hasTimes: false
                layerCount: 0
                layers: [ ]
                typeCount: 0
                types: [ ]
                attributes:
                  - title
                warnings: [ ]
                createdAt: '2027-01-02T13:39:19.917094Z'
                tags:
                  site: north
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      tags:
        - Networks
      summary: 'Delete a network with all its jobs, stopping those that run'
      operationId: DeleteNetwork
      parameters:
        - name: id
          in: path
          description: The network's id.
          required: true
          schema:
            type: string
            format: uuid
      responses:
        '204':
          description: No Content
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/networks/{id}/attributes':
    post:
      tags:
        - Networks
      summary: 'Add a table of nodes to a network, joined by name'
      description: 'The body is a table with a row for each node: text, a workbook or Parquet, or a form with it as the part file. A column replaces any attribute of its name, unless merge is set. No fit changes, and finished jobs show the new attributes.'
      operationId: AddAttributes
      parameters:
        - name: id
          in: path
          description: The network's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: key
          in: query
          description: 'The column that names the nodes, by name or by position from 1. By default it is found from the table.'
          schema:
            type: string
            nullable: true
        - name: classes
          in: query
          description: 'The columns that hold classes, even if they are numbers. Repeat it, or put commas between their names.'
          schema:
            type: array
            items:
              type: string
            nullable: true
        - name: measurements
          in: query
          description: 'The columns that hold measurements, even if they have few values or some text. Repeat it, or put commas between their names.'
          schema:
            type: array
            items:
              type: string
            nullable: true
        - name: merge
          in: query
          description: Lets the nodes that have no row keep their values.
          schema:
            type: boolean
            default: false
        - name: encoding
          in: query
          description: 'The text''s encoding, such as windows-1250. By default it is found from the bytes.'
          schema:
            type: string
            nullable: true
        - name: preview
          in: query
          description: 'Shows how the table would be joined, and changes nothing.'
          schema:
            type: boolean
            default: false
      requestBody:
        description: 'Choose a file, or change the content type to send an example.'
        content:
          multipart/form-data:
            schema:
              required:
                - file
              type: object
              properties:
                file:
                  type: string
                  description: The table.
                  format: binary
                  example: ''
          text/plain:
            schema:
              type: string
            example: "name,department,age\na,sales,44\nb,sales,51\nc,sales,28\nd,sales,35\ne,sales,42\nf,sales,49\ng,research,26\nh,research,33\ni,research,40\nj,research,47\nk,research,54\nl,research,31\n"
        required: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JoinResponse'
              example:
                matched: 77
                unmatched: 1
                unmatchedNames:
                  - Hugo
                nodesWithoutRow: 0
                namesWithoutRow: [ ]
                columns:
                  - name
                  - title
                keyColumn: name
                added:
                  - title
                measurements: [ ]
                attributes:
                  - title
                warnings: [ ]
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/networks/{id}/attributes/{name}':
    delete:
      tags:
        - Networks
      summary: Take an attribute away from a network
      operationId: DeleteAttribute
      parameters:
        - name: id
          in: path
          description: The network's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: name
          in: path
          description: The attribute's name.
          required: true
          schema:
            type: string
      responses:
        '204':
          description: No Content
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/networks/{id}/edges':
    get:
      tags:
        - Networks
      summary: Download a network
      operationId: GetEdges
      parameters:
        - name: id
          in: path
          description: The network's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: format
          in: query
          description: 'The format of the download. An edge list is written as CSV, so edgelist and csv are the same.'
          schema:
            enum:
              - json
              - csv
              - edgelist
              - graphml
            type: string
            default: json
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EdgesResponse'
              example:
                directed: false
                nodes:
                  - Napoleon
                  - Myriel
                  - MlleBaptistine
                edges:
                  - 
                    - Napoleon
                    - Myriel
                  - 
                    - MlleBaptistine
                    - Myriel
                  - 
                    - MmeMagloire
                    - Myriel
                attributes:
                  title:
                    - none
                    - none
                    - Mme or Mlle
            text/csv:
              schema:
                type: string
                format: binary
            application/graphml+xml:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/networks/{id}/estimate':
    get:
      tags:
        - Networks
      summary: Estimate the time and memory of each kind of job
      operationId: Estimate
      parameters:
        - name: id
          in: path
          description: The network's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: useWeights
          in: query
          description: Whether the jobs would use the weights.
          schema:
            type: boolean
            default: false
        - name: useLayers
          in: query
          description: Whether they would use the layers.
          schema:
            type: boolean
            default: false
        - name: useTypes
          in: query
          description: Whether they would use the types of node.
          schema:
            type: boolean
            default: false
        - name: precision
          in: query
          description: The precision of the sample and the comparison. It is costed for chains that do not mix; others need far less.
          schema:
            maximum: 0.5
            minimum: 0.005
            type: number
            format: double
            nullable: true
        - name: structure
          in: query
          description: The structure of the fit. The other jobs always have blocks.
          schema:
            enum:
              - blocks
              - communities
            type: string
            default: blocks
        - name: useTimes
          in: query
          description: 'Whether the jobs would use the times, which a prediction never does.'
          schema:
            type: boolean
            default: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EstimateResponse'
              example:
                fit:
                  fast:
                    seconds: 0.01
                    memoryBytes: 30075932
                    fitsInMemory: true
                  balanced:
                    seconds: 0.082
                    memoryBytes: 30075932
                    fitsInMemory: true
                  thorough:
                    seconds: 0.743
                    memoryBytes: 30075932
                    fitsInMemory: true
                sample:
                  fast:
                    seconds: 11.795
                    memoryBytes: 30423482
                    fitsInMemory: true
                  balanced:
                    seconds: 12.082
                    memoryBytes: 30423482
                    fitsInMemory: true
                  thorough:
                    seconds: 14.724
                    memoryBytes: 30423482
                    fitsInMemory: true
                compare:
                  fast:
                    seconds: 35.384
                    memoryBytes: 30423482
                    fitsInMemory: true
                  balanced:
                    seconds: 36.245
                    memoryBytes: 30423482
                    fitsInMemory: true
                  thorough:
                    seconds: 44.173
                    memoryBytes: 30423482
                    fitsInMemory: true
                predict:
                  fast:
                    seconds: 0.658
                    memoryBytes: 36461980
                    fitsInMemory: true
                  balanced:
                    seconds: 1.199
                    memoryBytes: 36540828
                    fitsInMemory: true
                  thorough:
                    seconds: 8.97
                    memoryBytes: 36698524
                    fitsInMemory: true
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/networks/{id}/score':
    post:
      tags:
        - Networks
      summary: Find the description length of any partition
      operationId: Score
      parameters:
        - name: id
          in: path
          description: The network's id.
          required: true
          schema:
            type: string
            format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScoreRequest'
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScoreResponse'
              example:
                nested: true
                useWeights: false
                weightCuts: null
                useLayers: false
                useTypes: false
                separateDegrees: null
                structure: blocks
                relativeWeights: false
                useTimes: false
                groupCounts:
                  - 7
                  - 2
                  - 1
                descriptionLength:
                  bits: 1010.89
                  nats: 700.696
                  terms:
                    adjacency: 454.065
                    degrees: 236.498
                    edgeCounts: 116.628
                    partitions: 203.7
                    weights: 0
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/result':
    get:
      tags:
        - Results
      summary: Show what a job found
      operationId: GetResult
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                oneOf:
                  - $ref: '#/components/schemas/ResultResponse'
                  - $ref: '#/components/schemas/ComparisonResponse'
                discriminator:
                  propertyName: kind
                  mapping:
                    fit: '#/components/schemas/ResultResponse'
                    sample: '#/components/schemas/ResultResponse'
                    compare: '#/components/schemas/ComparisonResponse'
                    predict: '#/components/schemas/ResultResponse'
              example:
                kind: fit
                model: dc-hyperprior
                nested: true
                useWeights: false
                weightCuts: null
                useLayers: false
                useTypes: false
                separateDegrees: null
                structure: blocks
                relativeWeights: false
                useTimes: false
                seed: 1
                groupCounts:
                  - 7
                  - 2
                  - 1
                descriptionLength:
                  bits: 1010.89
                  nats: 700.696
                  terms:
                    adjacency: 454.065
                    degrees: 236.498
                    edgeCounts: 116.628
                    partitions: 203.7
                    weights: 0
                oneGroupBits: 1136.287
                restartBits:
                  - 1010.89
                warnings: [ ]
                headline: '5 communities, made of 7 finer groups'
                summary: "The nodes fall into 5 communities: sets of nodes that link mostly to each other. They have 35, 14, 11, 11 and 6 nodes. Of the communities, 2 are distinct. The other 3 shade into a neighbour, so their borders are partly arbitrary. With the communities the network takes 1,045.2 bits to describe, against 1,136.3 bits without: odds of over a million to 1.\nInside and across them lie 7 groups of nodes that link alike, which nest in 2 larger ones.\nWith those groups the network takes 1,010.9 bits to describe, against 1,136.3 bits without: odds of over a million to 1. This is the best answer found; others may be nearly as good."
                communities:
                  count: 5
                  supported: true
                  bits: 1045.22
                  oneGroupBits: 1136.287
                  modularity: 0.535
                  distinctCount: 2
                  largestSizes:
                    - 35
                    - 14
                    - 11
                  leftOutCount: 0
                  smallPartCount: 0
                leadsWithCommunities: true
                hasStructure: true
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/communities':
    get:
      tags:
        - Results
      summary: 'Show the communities, and how far to trust them'
      description: 'A community is a set of nodes that link mostly to each other. The first request finds them, and later ones are quick.'
      operationId: GetCommunities
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: format
          in: query
          description: 'JSON, or CSV with a row for each node.'
          schema:
            enum:
              - json
              - csv
            type: string
            default: json
        - name: count
          in: query
          description: Asks for exactly this many communities. By default the description length chooses their number.
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommunitiesResponse'
              example:
                summary: 'The nodes fall into 5 communities: sets of nodes that link mostly to each other. They have 35, 14, 11, 11 and 6 nodes. Of the communities, 2 are distinct. The other 3 shade into a neighbour, so their borders are partly arbitrary. With the communities the network takes 1,045.2 bits to describe, against 1,136.3 bits without: odds of over a million to 1.'
                count: 5
                supported: true
                bits: 1045.22
                oneGroupBits: 1136.287
                modularity: 0.535
                distinctCount: 2
                largestSizes:
                  - 35
                  - 14
                  - 11
                leftOutCount: 0
                smallPartCount: 0
                communities:
                  - distinct: false
                    groups:
                      - group: 0
                        size: 34
                        groupSize: 35
                      - group: 1
                        size: 1
                        groupSize: 2
                    group: 0
                    name: null
                    sentence: 'A community of 35 nodes. Of its links, 69% stay inside, where chance would give 25%. Its main partners are community 2 (13% of its links) and community 1 (10%).'
                    role: community
                    type: null
                    size: 35
                    pieces: 3
                    isolatedCount: 0
                    meanDegree: 3.571
                    usualDegree: 6.597
                    insideShare: 0.688
                    chanceInsideShare: 0.246
                    partners:
                      - group: 2
                        share: 0.128
                        chanceShare: 0.207
                      - group: 1
                        share: 0.104
                        chanceShare: 0.327
                      - group: 4
                        share: 0.048
                        chanceShare: 0.075
                    outwardShare: null
                    insideMedianWeight: null
                    outsideMedianWeight: null
                    insideLayer: null
                    outsideLayer: null
                    stability: null
                    doubtfulCount: null
                    doubtful: null
                nodes:
                  - Napoleon
                  - Myriel
                  - MlleBaptistine
                membership:
                  - 0
                  - 0
                  - 0
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/partition':
    get:
      tags:
        - Results
      summary: Download the group of every node
      operationId: GetPartition
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: format
          in: query
          description: 'CSV has a row for each node and a column for each level. GraphML and GEXF hold the network, with the groups as node attributes.'
          schema:
            enum:
              - json
              - csv
              - graphml
              - gexf
            type: string
            default: json
        - name: attributes
          in: query
          description: 'Adds the nodes'' attributes to JSON, and those and their types to CSV. GraphML and GEXF always have them.'
          schema:
            type: boolean
            default: false
        - name: certainty
          in: query
          description: Adds to a sample's JSON or CSV the share of the draws in which each node was in its level-1 group.
          schema:
            type: boolean
            default: false
        - name: by
          in: query
          description: 'Shows the communities, and not the groups of a level.'
          schema:
            enum:
              - communities
            type: string
            nullable: true
        - name: count
          in: query
          description: Asks for exactly this many communities. By default the description length chooses their number.
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PartitionResponse'
              example:
                nodes:
                  - Napoleon
                  - Myriel
                  - MlleBaptistine
                levels:
                  - 
                    - 0
                    - 0
                    - 0
                  - 
                    - 0
                    - 0
                    - 1
                  - 
                    - 0
                    - 0
                memberships:
                  - 
                    - 0
                    - 0
                    - 0
                  - 
                    - 0
                    - 0
                    - 0
                  - 
                    - 0
                    - 0
                    - 0
            text/csv:
              schema:
                type: string
                format: binary
            application/graphml+xml:
              schema:
                type: string
                format: binary
            application/gexf+xml:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/blocks':
    get:
      tags:
        - Results
      summary: 'Show a level''s groups, and the edge counts between them'
      operationId: GetBlocks
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: level
          in: query
          description: 'The level, where 1 groups the nodes. By default 1.'
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
        - name: members
          in: query
          description: The most members to name for each group.
          schema:
            maximum: 2147483647
            minimum: 0
            type: integer
            format: int32
            default: 10
        - name: format
          in: query
          description: 'JSON, or CSV with a row for each pair of groups that has edges.'
          schema:
            enum:
              - json
              - csv
            type: string
            default: json
        - name: by
          in: query
          description: 'Shows the communities, and not the groups of a level.'
          schema:
            enum:
              - communities
            type: string
            nullable: true
        - name: count
          in: query
          description: Asks for exactly this many communities. By default the description length chooses their number.
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlocksResponse'
              example:
                level: 1
                directed: false
                groups:
                  - group: 0
                    size: 35
                    parent: 0
                    members:
                      - Cosette
                      - Myriel
                      - Gillenormand
                    name: null
                  - group: 1
                    size: 2
                    parent: 0
                    members:
                      - Valjean
                      - Javert
                    name: null
                  - group: 2
                    size: 11
                    parent: 1
                    members:
                      - Fantine
                      - Tholomyes
                      - Listolier
                    name: null
                edgeCounts:
                  - source: 0
                    target: 0
                    count: 27
                  - source: 0
                    target: 1
                    count: 21
                  - source: 0
                    target: 2
                    count: 1
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/groups':
    get:
      tags:
        - Results
      summary: Describe each group of a level in a few sentences
      operationId: GetGroups
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: level
          in: query
          description: 'The level, where 1 groups the nodes. By default 1.'
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
        - name: format
          in: query
          description: 'JSON, or CSV for a spreadsheet.'
          schema:
            enum:
              - json
              - csv
            type: string
            default: json
        - name: by
          in: query
          description: 'Shows the communities, and not the groups of a level.'
          schema:
            enum:
              - communities
            type: string
            nullable: true
        - name: count
          in: query
          description: Asks for exactly this many communities. By default the description length chooses their number.
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GroupsResponse'
              example:
                level: 1
                groups:
                  - group: 0
                    name: null
                    sentence: 'Leftovers: 35 nodes in 12 pieces that have no links with each other. They are pooled here, but they are not one community. Of its links, 60% stay inside, where chance would give 18%. Its main partners are group 1 (23% of its links) and group 5 (10%).'
                    role: mixed
                    type: null
                    size: 35
                    pieces: 12
                    isolatedCount: 0
                    meanDegree: 2.571
                    usualDegree: 6.597
                    insideShare: 0.6
                    chanceInsideShare: 0.177
                    partners:
                      - group: 1
                        share: 0.233
                        chanceShare: 0.104
                      - group: 5
                        share: 0.1
                        chanceShare: 0.081
                      - group: 3
                        share: 0.056
                        chanceShare: 0.171
                    outwardShare: null
                    insideMedianWeight: null
                    outsideMedianWeight: null
                    insideLayer: null
                    outsideLayer: null
                    stability: null
                    doubtfulCount: null
                    doubtful: null
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/attributes':
    get:
      tags:
        - Results
      summary: Set the nodes' attributes against the groups
      operationId: GetAttributes
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: level
          in: query
          description: 'The level, where 1 groups the nodes. By default 1.'
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
        - name: format
          in: query
          description: 'JSON, or CSV for a spreadsheet.'
          schema:
            enum:
              - json
              - csv
            type: string
            default: json
        - name: by
          in: query
          description: 'Shows the communities, and not the groups of a level.'
          schema:
            enum:
              - communities
            type: string
            nullable: true
        - name: count
          in: query
          description: Asks for exactly this many communities. By default the description length chooses their number.
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AttributesResponse'
              example:
                level: 1
                bits: 1010.89
                oneGroupBits: 1136.287
                attributes:
                  - name: title
                    sentence: 'The groups agree with it hardly more than by chance: 0.01, where chance gives 0 and a perfect match 1. Taken as the groups, its values would describe the network in 1,190 bits, 179 more than the fit and 53 more than no structure.'
                    isMeasurement: false
                    nodes: 77
                    distinctValues: 2
                    adjustedMutualInformation: 0.006
                    varianceExplained: null
                    bits: 1189.774
                    table:
                      - group: 0
                        value: none
                        count: 28
                      - group: 0
                        value: Mme or Mlle
                        count: 7
                      - group: 1
                        value: none
                        count: 2
                    enriched: [ ]
                    summaries: null
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/nodes':
    get:
      tags:
        - Results
      summary: 'Show each node''s position, with the hubs and the brokers'
      operationId: GetNodes
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: level
          in: query
          description: 'The level, where 1 groups the nodes. By default 1.'
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
        - name: format
          in: query
          description: 'JSON, or CSV for a spreadsheet.'
          schema:
            enum:
              - json
              - csv
            type: string
            default: json
        - name: node
          in: query
          description: 'Shows only the nodes with exactly this name. It may be repeated. By default, all.'
          schema:
            type: array
            items:
              type: string
            nullable: true
        - name: group
          in: query
          description: 'Shows only the nodes of this group or community, or with -1 those in none. By default, all.'
          schema:
            maximum: 2147483647
            minimum: -1
            type: integer
            format: int32
            nullable: true
        - name: by
          in: query
          description: 'Shows the communities, and not the groups of a level.'
          schema:
            enum:
              - communities
            type: string
            nullable: true
        - name: count
          in: query
          description: Asks for exactly this many communities. By default the description length chooses their number.
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NodesResponse'
              example:
                level: 1
                nodes:
                  - node: Napoleon
                    group: 0
                    degree: 1
                    insideShare: 1
                    participation: 0
                    withinDegreeZ: -0.297
                    isHub: false
                    isBroker: false
                    groupName: null
                    certainty: null
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/check':
    get:
      tags:
        - Results
      summary: Set the network beside draws from its fit
      description: 'It counts triangles, self-loops, and parallel and reciprocated edges, to show what the groups do not explain.'
      operationId: GetCheck
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: format
          in: query
          description: 'JSON, or CSV with a row for each count.'
          schema:
            enum:
              - json
              - csv
            type: string
            default: json
        - name: seed
          in: query
          description: Any 64-bit integer. It fixes the draws.
          schema:
            type: integer
            format: int64
            default: 0
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckResponse'
              example:
                draws: 100
                statistics:
                  - name: triangles
                    observed: 467
                    mean: 432.29
                    low: 417
                    high: 449
                    explained: true
                  - name: loops
                    observed: 0
                    mean: 0
                    low: 0
                    high: 0
                    explained: true
                  - name: parallel
                    observed: 0
                    mean: 0
                    low: 0
                    high: 0
                    explained: true
                summary: The network was set beside 100 networks that were drawn from its fit. The fit explains how many triangles it has.
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/draw':
    get:
      tags:
        - Results
      summary: Download a network that is drawn from the fit
      description: It is the network that generate would store with the same seed.
      operationId: GetDraw
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: format
          in: query
          description: 'Our JSON, or CSV with a row for each edge.'
          schema:
            enum:
              - json
              - csv
            type: string
            default: json
        - name: seed
          in: query
          description: Any 64-bit integer. It fixes the network.
          schema:
            type: integer
            format: int64
            default: 0
        - name: simple
          in: query
          description: Whether the draw has no self-loops and no parallel edges. It is refused if the network itself has some.
          schema:
            type: boolean
            default: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EdgesResponse'
              example:
                directed: false
                nodes:
                  - Napoleon
                  - Myriel
                  - MlleBaptistine
                edges:
                  - 
                    - Cosette
                    - Woman1
                  - 
                    - Fauchelevent
                    - Myriel
                  - 
                    - Gribier
                    - MmeMagloire
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/methods':
    get:
      tags:
        - Results
      summary: Write a methods paragraph for a paper
      operationId: GetMethods
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: count
          in: query
          description: Asks for exactly this many communities. By default the description length chooses their number.
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MethodsResponse'
              example:
                paragraph: 'We analysed the network (77 nodes, 254 undirected edges) with the nested microcanonical stochastic block model (Peixoto 2017), as implemented in Sbm 0.3.0. We used it with degree correction under a hyperprior on the degree distribution. The groups and their number were found by minimising the description length (1 run at fast effort, seed 1). The best fit has 7 groups and takes 1,010.9 bits, against 1,136.3 with no structure. Communities were found by merging the lowest groups by modularity (Newman 2006) at several resolutions, and choosing among the outcomes by description length under the planted-partition model (Zhang and Peixoto 2020). The 5 communities take 1,045.2 bits, against 1,136.3 bits for one, and have a modularity of 0.535.'
                references:
                  - 'M. E. J. Newman, Proc. Natl. Acad. Sci. USA 103, 8577 (2006).'
                  - 'T. P. Peixoto, Phys. Rev. E 95, 012317 (2017).'
                  - 'L. Zhang and T. P. Peixoto, Phys. Rev. Research 2, 043271 (2020).'
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/periods':
    get:
      tags:
        - Results
      summary: 'Show each period''s communities, and who moved'
      description: The job must have had useTimes.
      operationId: GetPeriods
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: format
          in: query
          description: 'JSON, or CSV with a row for each node and a column for each period.'
          schema:
            enum:
              - json
              - csv
            type: string
            default: json
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PeriodsResponse'
              example:
                summary: "Time falls into 2 periods: 2000-06-15 to 2003-06-15 (4 communities) and 2004-06-15 to 2007-06-15 (3 communities).\nFrom 2004-06-15, communities 2 and 3 merged into 2. This cut saves 319.2 bits: odds of over a million to 1."
                nodes:
                  - n2
                  - n0
                  - n4
                periods:
                  - from: '2000-06-15'
                    to: '2003-06-15'
                    edgeCount: 1242
                    count: 4
                    membership:
                      - 0
                      - 0
                      - 0
                  - from: '2004-06-15'
                    to: '2007-06-15'
                    edgeCount: 1784
                    count: 3
                    membership:
                      - 0
                      - 0
                      - 0
                changes:
                  - at: '2004-06-15'
                    bitsSaved: 319.16
                    sentence: 'From 2004-06-15, communities 2 and 3 merged into 2. This cut saves 319.2 bits: odds of over a million to 1.'
                    movers:
                      - node: n90
                        from: 3
                        to: 2
                      - node: n94
                        from: 3
                        to: 2
                      - node: n92
                        from: 3
                        to: 2
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/agreement':
    get:
      tags:
        - Results
      summary: Set the groups beside those of another job
      description: Nodes are matched by their names. It also says whether the difference is more than noise.
      operationId: GetAgreement
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: level
          in: query
          description: 'The level, where 1 groups the nodes. By default 1.'
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
        - name: with
          in: query
          description: 'The id of the other job, on this network or another. Its level or communities are the same that are asked of this one.'
          schema:
            type: string
            nullable: true
        - name: format
          in: query
          description: 'JSON, or CSV with a row for each node that moved.'
          schema:
            enum:
              - json
              - csv
            type: string
            default: json
        - name: by
          in: query
          description: 'Shows the communities, and not the groups of a level.'
          schema:
            enum:
              - communities
            type: string
            nullable: true
        - name: count
          in: query
          description: Asks for exactly this many communities. By default the description length chooses their number.
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AgreementResult'
              example:
                sharedNodes: 77
                adjustedMutualInformation: 1
                adjustedRandIndex: 1
                matchedMembership:
                  - 0
                  - 0
                  - 0
                movers: [ ]
                bitsLost: 0
                bitsSavedByChange: 0
                changed: false
                summary: 'The two results share 77 nodes, of which none changed group. Their agreement is 1.00, where chance gives 0 and a perfect match 1.'
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/names':
    get:
      tags:
        - Results
      summary: Show the names that you gave to groups and communities
      operationId: GetNames
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NamesResponse'
              example:
                names: { }
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      tags:
        - Results
      summary: Name some groups or communities
      description: 'The body has a name of up to 100 characters for each group''s number, or null to take its name away. Other groups keep theirs. Tables and figures then show the names.'
      operationId: PatchNames
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: level
          in: query
          description: 'The level, where 1 groups the nodes. By default 1.'
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
        - name: by
          in: query
          description: 'Shows the communities, and not the groups of a level.'
          schema:
            enum:
              - communities
            type: string
            nullable: true
        - name: count
          in: query
          description: Asks for exactly this many communities. By default the description length chooses their number.
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties:
                type: string
              description: 'A name, or null, for the numbers of some groups.'
            example:
              '0': West
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NamesResponse'
              example:
                names:
                  level=1:
                    '0': West
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/generate':
    post:
      tags:
        - Results
      summary: Draw a new network from the fitted model
      description: 'It has the same nodes, the same edge counts between groups and, unless the model is ndc, the same degrees. It has those of the weights, layers and types that the job used.'
      operationId: Generate
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: Idempotency-Key
          in: header
          description: 'Up to 255 characters of your choice. Sent again with the same request, it returns the same job or network.'
          schema:
            type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GenerateRequest'
      responses:
        '201':
          description: Created
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NetworkResponse'
              example:
                id: 01a2d6a0-7f69-762f-a19d-55eb077f7869
                name: Draw with seed 379579229 from lesmis.csv
                format: generated
                directed: false
                nodeCount: 77
                edgeCount: 254
                selfLoops: 11
                parallelEdges: 48
                isolatedNodes: 0
                hasWeights: false
                distinctWeights: 0
                hasTimes: false
                layerCount: 0
                layers: [ ]
                typeCount: 0
                types: [ ]
                attributes: [ ]
                warnings: [ ]
                createdAt: '2027-01-02T13:39:32.329383Z'
                tags: { }
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/marginals':
    get:
      tags:
        - Results
      summary: Show how sure a sample is of each node's group
      operationId: GetMarginals
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: format
          in: query
          description: 'JSON, or CSV with a row for each probability.'
          schema:
            enum:
              - json
              - csv
            type: string
            default: json
        - name: errors
          in: query
          description: 'Whether a CSV has the standard errors as a further column. JSON always has them, but communities have none.'
          schema:
            type: boolean
            default: false
        - name: level
          in: query
          description: 'The level, where 1 groups the nodes. By default 1.'
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
        - name: node
          in: query
          description: 'Shows only the node, or nodes, with exactly this name. By default, all.'
          schema:
            type: string
            nullable: true
        - name: by
          in: query
          description: 'Shows the communities, and not the groups of a level.'
          schema:
            enum:
              - communities
            type: string
            nullable: true
        - name: count
          in: query
          description: Asks for exactly this many communities. By default the description length chooses their number.
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MarginalsResponse'
              example:
                level: 1
                nodes:
                  - Napoleon
                  - Myriel
                  - MlleBaptistine
                marginals:
                  - '0': 0.795
                    '3': 0.19
                    '4': 0.01
                    '1': 0.005
                  - '0': 0.785
                    '3': 0.195
                    '5': 0.01
                    '9': 0.005
                    '10': 0.005
                  - '0': 0.795
                    '3': 0.2
                    '1': 0.005
                standardErrors:
                  - '0': 0.195
                    '3': 0.19
                    '4': 0
                    '1': 0.005
                  - '0': 0.195
                    '3': 0.195
                    '5': 0.01
                    '9': 0.005
                    '10': 0.005
                  - '0': 0.185
                    '3': 0.19
                    '1': 0.005
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/edge-marginals':
    get:
      tags:
        - Results
      summary: Show the joint groups of each adjacent pair in a sample
      operationId: GetEdgeMarginals
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: format
          in: query
          description: 'JSON, or CSV with a row for each probability or draw.'
          schema:
            enum:
              - json
              - csv
            type: string
            default: json
        - name: errors
          in: query
          description: Whether a CSV has the standard errors as further columns. JSON always has them.
          schema:
            type: boolean
            default: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EdgeMarginalsResponse'
              example:
                pairs:
                  - first: Napoleon
                    second: Myriel
                    joint:
                      - firstGroup: 0
                        secondGroup: 0
                        probability: 0.775
                      - firstGroup: 3
                        secondGroup: 3
                        probability: 0.19
                      - firstGroup: 0
                        secondGroup: 5
                        probability: 0.01
                    together: 0.965
                    standardError: 0.005
                  - first: Myriel
                    second: MlleBaptistine
                    joint:
                      - firstGroup: 0
                        secondGroup: 0
                        probability: 0.775
                      - firstGroup: 3
                        secondGroup: 3
                        probability: 0.195
                      - firstGroup: 5
                        secondGroup: 0
                        probability: 0.01
                    together: 0.97
                    standardError: 0.01
                  - first: Myriel
                    second: MmeMagloire
                    joint:
                      - firstGroup: 0
                        secondGroup: 0
                        probability: 0.77
                      - firstGroup: 3
                        secondGroup: 3
                        probability: 0.19
                      - firstGroup: 0
                        secondGroup: 3
                        probability: 0.015
                    together: 0.96
                    standardError: 0.01
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/trace':
    get:
      tags:
        - Results
      summary: Show the course of a sample's chains
      operationId: GetTrace
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: format
          in: query
          description: 'JSON, or CSV with a row for each probability or draw.'
          schema:
            enum:
              - json
              - csv
            type: string
            default: json
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TraceResponse'
              example:
                chains:
                  - bits:
                      - 1025.975
                      - 1035.731
                      - 1040.312
                    groups:
                      - 6
                      - 6
                      - 6
                  - bits:
                      - 1024.626
                      - 1024.239
                      - 1040.84
                    groups:
                      - 7
                      - 8
                      - 8
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/samples':
    get:
      tags:
        - Results
      summary: Download every draw of a sample that kept them
      description: 'One line of JSON for each draw, with its chain, its bits and its levels. Each draw has its own numbering of groups.'
      operationId: GetSamples
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
      responses:
        '200':
          description: OK
          content:
            application/x-ndjson:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/comparison':
    get:
      tags:
        - Results
      summary: Show what a comparison found
      description: 'The same as its result, for generated clients that can give a route only one type of answer.'
      operationId: GetComparison
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ComparisonResponse'
              example:
                kind: compare
                nested: true
                useWeights: false
                weightCuts: null
                useLayers: false
                useTypes: false
                separateDegrees: null
                structure: blocks
                relativeWeights: false
                useTimes: false
                seed: 1
                bestByDescriptionLength: ndc
                bestByEvidence: ndc
                verdict: 'The network favours ndc: by description length ndc leads dc-hyperprior by 10^4.9 to 1, and by evidence ndc leads dc-hyperprior by 10^13.9 to 1, though not all chains converged, so the evidence is rough.'
                decisive: true
                models:
                  - model: ndc
                    jobId: 01a2d6a0-5c61-7c1f-aa3f-41b8f9f9e6bb
                    bits: 994.739
                    log10OddsMdl: 0
                    log10SpreadMdl: 0
                    lnEvidence: -680.507
                    log10OddsEvidence: 0
                    log10SpreadEvidence: 0.152
                    converged: false
                    weightCuts: null
                    separateDegrees: null
                warnings:
                  - code: not-converged
                    message: 'ndc: The chains roughly agree but are too short to be sure (R-hat 1.034, effective sample size 32). Converging takes every R-hat at most 1.01 and an effective sample size of 400. Set precision, say to 0.02, which runs the chains for as long as it takes.'
                    cure:
                      label: Run longer
                      job:
                        precision: 0.1
                        chains: null
                        samples: null
                        burnIn: null
                        thin: null
                      reading: { }
                  - code: not-converged
                    message: 'dc-uniform: The chains disagree or are still drifting (R-hat 1.345, effective sample size 6). Each has explored only a part of the posterior, so another seed may give other probabilities. Set precision, say to 0.05, for probabilities that repeat.'
                    cure:
                      label: Run longer
                      job:
                        precision: 0.1
                        chains: null
                        samples: null
                        burnIn: null
                        thin: null
                      reading: { }
                  - code: not-converged
                    message: 'dc-hyperprior: The chains disagree or are still drifting (R-hat 1.344, effective sample size 5). Each has explored only a part of the posterior, so another seed may give other probabilities. Set precision, say to 0.05, for probabilities that repeat.'
                    cure:
                      label: Run longer
                      job:
                        precision: 0.1
                        chains: null
                        samples: null
                        burnIn: null
                        thin: null
                      reading: { }
                headline: 'Best model: not degree-corrected'
                summary: 'The network favours ndc: by description length ndc leads dc-hyperprior by 10^4.9 to 1, and by evidence ndc leads dc-hyperprior by 10^13.9 to 1, though not all chains converged, so the evidence is rough.'
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/links':
    get:
      tags:
        - Results
      summary: 'List a prediction''s missing edges, its doubtful ones, or the pairs that it was given'
      operationId: GetLinks
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: list
          in: query
          description: 'The absent edges, likeliest first; the present ones, least likely first; or the pairs asked for, in their order.'
          schema:
            enum:
              - missing
              - doubtful
              - pairs
            type: string
            default: missing
        - name: format
          in: query
          description: 'JSON, or CSV with a row for each pair.'
          schema:
            enum:
              - json
              - csv
            type: string
            default: json
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LinksResponse'
              example:
                links:
                  - source: Mabeuf
                    target: Grantaire
                    score: 109.644
                    present: false
                  - source: Mabeuf
                    target: Prouvaire
                    score: 85.475
                    present: false
                  - source: MmeThenardier
                    target: Montparnasse
                    score: 83.859
                    present: false
            text/csv:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  '/v1/jobs/{id}/figures/{name}.svg':
    get:
      tags:
        - Results
      summary: Draw a result as SVG
      description: 'Every job has the figures hierarchy, matrix and network. A sample also has groups and trace, a comparison has comparison, and a job that used times has timeline.'
      operationId: GetFigure
      parameters:
        - name: id
          in: path
          description: The job's id.
          required: true
          schema:
            type: string
            format: uuid
        - name: name
          in: path
          description: 'hierarchy, matrix, network, timeline, groups, trace or comparison.'
          required: true
          schema:
            type: string
            description: 'hierarchy, matrix, network, timeline, groups, trace or comparison.'
        - name: level
          in: query
          description: 'The level whose groups are shown, where 1 groups the nodes. By default, one with few enough groups to tell apart.'
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
        - name: colorBy
          in: query
          description: The attribute by which the figures hierarchy and network colour the nodes. By default they are coloured by group.
          schema:
            type: string
            nullable: true
        - name: title
          in: query
          description: Whether a figure has its title and caption.
          schema:
            type: boolean
            default: true
        - name: wholeNames
          in: query
          description: Writes out long names in a figure.
          schema:
            type: boolean
            default: false
        - name: groupNames
          in: query
          description: 'Names for some of the communities, or some groups of that level or else of level 1, as JSON: {"0": "Left", "3": "Right"}.'
          schema:
            type: string
            nullable: true
        - name: modelsInWords
          in: query
          description: 'Names the models of the figure comparison in words, and not by their codes.'
          schema:
            type: boolean
            default: false
        - name: layers
          in: query
          description: 'The layers that the figure matrix shows, with commas between them or as a JSON list. By default, the eight largest.'
          schema:
            type: string
            nullable: true
        - name: by
          in: query
          description: 'Shows the communities, and not the groups of a level.'
          schema:
            enum:
              - communities
            type: string
            nullable: true
        - name: count
          in: query
          description: Asks for exactly this many communities. By default the description length chooses their number.
          schema:
            maximum: 2147483647
            minimum: 1
            type: integer
            format: int32
            nullable: true
      responses:
        '200':
          description: OK
          content:
            image/svg+xml:
              schema:
                type: string
                format: binary
        default:
          description: 'An error. After 429 and 503, the header Retry-After says how many seconds to wait.'
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
components:
  schemas:
    AgreementResult:
      required:
        - adjustedMutualInformation
        - adjustedRandIndex
        - bitsLost
        - bitsSavedByChange
        - changed
        - matchedMembership
        - movers
        - sharedNodes
        - summary
      type: object
      properties:
        sharedNodes:
          type: integer
          description: The number of names that both networks have.
          format: int32
          readOnly: true
        adjustedMutualInformation:
          type: number
          description: 'It is 1 for the same groups, and near 0 by chance. The nodes in no community count as one more.'
          format: double
          readOnly: true
        adjustedRandIndex:
          type: number
          description: 'The same for pairs of nodes, after Hubert and Arabie, J. Classif. 2, 193 (1985).'
          format: double
          readOnly: true
        matchedMembership:
          type: array
          items:
            type: integer
            format: int32
          description: 'This result''s group of each of its nodes, under the number of the other''s matching group. A group with no match has a new number.'
          readOnly: true
        movers:
          type: array
          items:
            $ref: '#/components/schemas/Mover'
          description: 'The shared nodes whose number then differs: from that in the other result, to that in this one.'
          readOnly: true
        bitsLost:
          type: number
          description: How many more bits this network of the shared nodes takes under the other's groups than under its own.
          format: double
          readOnly: true
        bitsSavedByChange:
          type: number
          description: 'How many fewer bits both networks take with their own groups, differences included, than with one set of groups for both.'
          format: double
          readOnly: true
        changed:
          type: boolean
          description: 'Whether the difference is more than noise and the search would give: the change has odds of at least 100 to 1.'
          readOnly: true
        summary:
          type: string
          description: The finding in plain sentences.
          readOnly: true
      additionalProperties: false
      description: 'How far the groups of a result agree with those of another, over the nodes that both have.'
    AlternativeResponse:
      required:
        - description
        - query
      type: object
      properties:
        description:
          type: string
          description: The reading in plain words.
        query:
          type: object
          additionalProperties:
            type: string
          description: All the query parameters that read the file so.
      additionalProperties: false
      description: Another way to read a file.
    AttributeAgreement:
      required:
        - adjustedMutualInformation
        - bits
        - distinctValues
        - enriched
        - isMeasurement
        - name
        - nodes
        - sentence
        - summaries
        - table
        - varianceExplained
      type: object
      properties:
        name:
          type: string
          description: The attribute's name.
        sentence:
          type: string
          description: The finding in plain words.
        isMeasurement:
          type: boolean
          description: 'Whether its values are measurements and not classes: as was asked, or else numbers with fractions, or over 12 different ones.'
        nodes:
          type: integer
          description: The number of nodes that have a value.
          format: int32
        distinctValues:
          type: integer
          description: The number of different values.
          format: int32
        adjustedMutualInformation:
          type: number
          description: 'How well its values agree with the groups: 1 if they divide the nodes alike, and near 0 by chance.'
          format: double
        varianceExplained:
          type: number
          description: 'For numbers, the share of their variance that lies between groups, less what chance would give. Otherwise null.'
          format: double
          nullable: true
        bits:
          type: number
          description: 'The description length with a group for each value, under the job''s model. Null for measurements, and past 1,000 values.'
          format: double
          nullable: true
        table:
          type: array
          items:
            $ref: '#/components/schemas/ValueCount'
          description: 'The number of nodes with each group and value, where there are any. Null past 1,000 values.'
          nullable: true
        enriched:
          type: array
          items:
            $ref: '#/components/schemas/EnrichedValue'
          description: The values of which a group has far more than chance would give. Empty for measurements.
        summaries:
          type: array
          items:
            $ref: '#/components/schemas/NumberSummary'
          description: 'For numbers, a summary for each group that has any. Otherwise null.'
          nullable: true
      additionalProperties: false
      description: 'One attribute against the groups. Nodes that have no value are left out, except from bits.'
    AttributesResponse:
      required:
        - attributes
        - bits
        - level
        - oneGroupBits
      type: object
      properties:
        level:
          type: integer
          description: 'The level, where 1 groups the nodes, or 0 for the communities.'
          format: int32
        bits:
          type: number
          description: 'The description length of the fit, to set beside each attribute''s.'
          format: double
        oneGroupBits:
          type: number
          description: The description length with no structure.
          format: double
        attributes:
          type: array
          items:
            $ref: '#/components/schemas/AttributeAgreement'
          description: Each attribute of the network.
      additionalProperties: false
      description: 'What is known of the nodes, against the groups of one level.'
    Block:
      required:
        - group
        - members
        - name
        - parent
        - size
      type: object
      properties:
        group:
          type: integer
          description: Its number.
          format: int32
        size:
          type: integer
          description: The number of nodes in it.
          format: int32
        parent:
          type: integer
          description: 'Its group at the level above, or null at the top.'
          format: int32
          nullable: true
        members:
          type: array
          items:
            type: string
          description: 'The names of its nodes with the most edges, the best connected first.'
        type:
          type: string
          description: 'With useTypes, the type of its nodes.'
          nullable: true
        name:
          type: string
          description: 'The name that you gave it, or null.'
          nullable: true
      additionalProperties: false
      description: One group.
    BlockEdges:
      required:
        - count
        - source
        - target
      type: object
      properties:
        source:
          type: integer
          description: The group at which the edges start.
          format: int32
        target:
          type: integer
          description: The group at which they end.
          format: int32
        count:
          type: integer
          description: Their number. An edge within a group counts once.
          format: int32
        medianWeight:
          type: number
          description: 'With useWeights, their median weight.'
          format: double
          nullable: true
        meanWeight:
          type: number
          description: 'With useWeights, their mean weight.'
          format: double
          nullable: true
        byLayer:
          type: object
          additionalProperties:
            type: integer
            format: int32
          description: 'With useLayers, their number in each layer that has any.'
          nullable: true
      additionalProperties: false
      description: One entry of the matrix of edge counts.
    BlocksResponse:
      required:
        - directed
        - edgeCounts
        - groups
        - level
      type: object
      properties:
        level:
          type: integer
          description: 'The level, where 1 groups the nodes, or 0 for the communities.'
          format: int32
        directed:
          type: boolean
          description: 'Whether edges have a direction. If not, each pair of groups stands once, the lower first.'
        groups:
          type: array
          items:
            $ref: '#/components/schemas/Block'
          description: 'The groups, in the order of their numbers.'
        edgeCounts:
          type: array
          items:
            $ref: '#/components/schemas/BlockEdges'
          description: The pairs of groups that have any edges.
      additionalProperties: false
      description: 'The groups of one level, and the edges between them.'
    ChainTrace:
      required:
        - bits
        - groups
      type: object
      properties:
        bits:
          type: array
          items:
            type: number
            format: double
          description: The description length.
        groups:
          type: array
          items:
            type: integer
            format: int32
          description: The number of groups at the lowest level.
      additionalProperties: false
      description: 'The course of one chain after its burn-in, with an entry for each draw.'
    ChangeResponse:
      required:
        - at
        - bitsSaved
        - movers
        - sentence
      type: object
      properties:
        at:
          description: The start of that period.
        bitsSaved:
          type: number
          description: How many more bits the network would take without this cut.
          format: double
        sentence:
          type: string
          description: 'What merged, split and moved, in words.'
        movers:
          type: array
          items:
            $ref: '#/components/schemas/Mover'
          description: 'The nodes that are in a community in both periods, and not in the same.'
      additionalProperties: false
      description: What happened at the start of a period.
    CheckResponse:
      required:
        - draws
        - statistics
        - summary
      type: object
      properties:
        draws:
          type: integer
          description: 'The number of draws: 100, falling to 3 on large networks.'
          format: int32
        statistics:
          type: array
          items:
            $ref: '#/components/schemas/CheckedStatistic'
          description: What was counted in both.
        summary:
          type: string
          description: The finding in plain sentences.
          readOnly: true
      additionalProperties: false
      description: The network beside networks that were drawn from its fit.
    CheckedStatistic:
      required:
        - explained
        - high
        - low
        - mean
        - name
        - observed
      type: object
      properties:
        name:
          type: string
          description: 'triangles, loops, parallel or, in a directed network, reciprocated.'
        observed:
          type: integer
          description: The count in the network.
          format: int64
        mean:
          type: number
          description: Its mean over the draws.
          format: double
        low:
          type: integer
          description: The lowest in any draw.
          format: int64
        high:
          type: integer
          description: The highest in any draw.
          format: int64
        explained:
          type: boolean
          description: 'False if the network lies over 4 standard deviations from the mean, and differs from it by over a fifth.'
      additionalProperties: false
      description: 'One count, in the network and in the draws.'
    CommunitiesResponse:
      required:
        - bits
        - communities
        - count
        - distinctCount
        - largestSizes
        - leftOutCount
        - membership
        - modularity
        - nodes
        - oneGroupBits
        - smallPartCount
        - summary
        - supported
      type: object
      properties:
        count:
          type: integer
          description: The number of communities.
          format: int32
        supported:
          type: boolean
          description: 'Whether there are several, and they describe the network more briefly than one. If not, the groups tell more.'
        bits:
          type: number
          description: 'Their description length under structure=communities and the job''s model, without types and the nodes in none.'
          format: double
        oneGroupBits:
          type: number
          description: The same for one community.
          format: double
        modularity:
          type: number
          description: 'Newman''s modularity, of the edges with their directions and without their weights.'
          format: double
        distinctCount:
          type: integer
          description: How many of the communities stand apart from their neighbours. The others shade into one.
          format: int32
        largestSizes:
          type: array
          items:
            type: integer
            format: int32
          description: The numbers of nodes in the five largest.
        leftOutCount:
          type: integer
          description: 'The number of nodes in no community. They have no edge to another, or lie in a small separate part of the network.'
          format: int32
        smallPartCount:
          type: integer
          description: How many of the communities are merely small separate parts of the network. Only up to three are listed so.
          format: int32
        summary:
          type: string
          description: The finding in plain sentences.
          readOnly: true
        communities:
          type: array
          items:
            $ref: '#/components/schemas/CommunityProfile'
          description: 'The communities, from the largest.'
          readOnly: true
        nodes:
          type: array
          items:
            type: string
          description: The names of the nodes.
          readOnly: true
        membership:
          type: array
          items:
            type: integer
            format: int32
          description: 'The community of each node, or -1 for a node in none.'
          readOnly: true
        certainty:
          type: array
          items:
            type: number
            format: double
            nullable: true
          description: 'After a sample, each node''s probability of its community, or null for a node in none.'
          nullable: true
          readOnly: true
      additionalProperties: false
      description: 'The communities of a result, and how far to trust them.'
    CommunityOverview:
      required:
        - bits
        - count
        - distinctCount
        - largestSizes
        - leftOutCount
        - modularity
        - oneGroupBits
        - smallPartCount
        - supported
      type: object
      properties:
        count:
          type: integer
          description: The number of communities.
          format: int32
        supported:
          type: boolean
          description: 'Whether there are several, and they describe the network more briefly than one. If not, the groups tell more.'
        bits:
          type: number
          description: 'Their description length under structure=communities and the job''s model, without types and the nodes in none.'
          format: double
        oneGroupBits:
          type: number
          description: The same for one community.
          format: double
        modularity:
          type: number
          description: 'Newman''s modularity, of the edges with their directions and without their weights.'
          format: double
        distinctCount:
          type: integer
          description: How many of the communities stand apart from their neighbours. The others shade into one.
          format: int32
        largestSizes:
          type: array
          items:
            type: integer
            format: int32
          description: The numbers of nodes in the five largest.
        leftOutCount:
          type: integer
          description: 'The number of nodes in no community. They have no edge to another, or lie in a small separate part of the network.'
          format: int32
        smallPartCount:
          type: integer
          description: How many of the communities are merely small separate parts of the network. Only up to three are listed so.
          format: int32
      additionalProperties: false
      description: The communities of a result in a few numbers. A community is a set of nodes that link mostly to each other.
    CommunityProfile:
      required:
        - chanceInsideShare
        - distinct
        - doubtful
        - doubtfulCount
        - group
        - groups
        - insideLayer
        - insideMedianWeight
        - insideShare
        - isolatedCount
        - meanDegree
        - name
        - outsideLayer
        - outsideMedianWeight
        - outwardShare
        - partners
        - pieces
        - role
        - sentence
        - size
        - stability
        - type
        - usualDegree
      type: object
      properties:
        group:
          type: integer
          description: Its number.
          format: int32
        name:
          type: string
          description: 'The name that you gave it, or null.'
          nullable: true
        sentence:
          type: string
          description: 'All that follows, in plain words.'
        role:
          enum:
            - mixed
            - community
            - hubs
            - periphery
            - side
            - isolated
            - whole
          type: string
          description: The part that it plays in the network.
        type:
          type: string
          description: 'The type of its nodes, or null without useTypes.'
          nullable: true
        size:
          type: integer
          description: The number of its nodes.
          format: int32
        pieces:
          type: integer
          description: 'The number of its connected parts, by the edges within it. A node with no such edge is a part of its own.'
          format: int32
        isolatedCount:
          type: integer
          description: The number of its nodes that have no edge at all.
          format: int32
        meanDegree:
          type: number
          description: The mean number of edges at each of them.
          format: double
        usualDegree:
          type: number
          description: 'The same for all nodes, or for all of its type.'
          format: double
        insideShare:
          type: number
          description: The share of its edge ends that lead to its own nodes.
          format: double
        chanceInsideShare:
          type: number
          description: 'That share by chance: if edges joined nodes at random, keeping their degrees and types.'
          format: double
        partners:
          type: array
          items:
            $ref: '#/components/schemas/Partner'
          description: Up to three other groups with which it has most edges.
        outwardShare:
          type: number
          description: 'In a directed network, the share of its edges with other groups that leave it. Otherwise null.'
          format: double
          nullable: true
        insideMedianWeight:
          type: number
          description: 'With useWeights, the median weight of the edges within it, if it has any.'
          format: double
          nullable: true
        outsideMedianWeight:
          type: number
          description: 'With useWeights, the median weight of its edges with other groups, if it has any.'
          format: double
          nullable: true
        insideLayer:
          oneOf:
            - $ref: '#/components/schemas/LayerShare'
            - enum:
                - null
              type: object
              nullable: true
          description: 'With useLayers, the commonest layer of the edges within it, if it has any.'
          nullable: true
        outsideLayer:
          oneOf:
            - $ref: '#/components/schemas/LayerShare'
            - enum:
                - null
              type: object
              nullable: true
          description: 'With useLayers, the commonest layer of its edges with other groups, if it has any.'
          nullable: true
        stability:
          type: number
          description: 'After a sample, the probability that two of its nodes share a group in a draw. Null for a single node.'
          format: double
          nullable: true
        doubtfulCount:
          type: integer
          description: 'After a sample, the number of its nodes that were in it in under 75% of the draws. Otherwise null.'
          format: int32
          nullable: true
        doubtful:
          type: array
          items:
            $ref: '#/components/schemas/DoubtfulMember'
          description: 'Up to five of those, the least certain first.'
          nullable: true
        distinct:
          type: boolean
          description: 'Whether it stands apart from its neighbours. If not, it shades into one, and their border is partly arbitrary.'
          readOnly: true
        groups:
          type: array
          items:
            $ref: '#/components/schemas/GroupPart'
          description: 'The groups of level 1 that it draws on, the largest part first.'
          readOnly: true
      additionalProperties: false
      description: 'What one community is: all that is told of a group, and what lies inside it. Its number is in the field group.'
    CompareRequest:
      type: object
      properties:
        nested:
          type: boolean
          description: 'Whether groups are themselves grouped. A flat model has one level, and cannot resolve more than about √N groups.'
          default: true
        useWeights:
          type: boolean
          description: 'Whether the weights of edges help to show the groups. They are sorted into bins, so only their order matters.'
          default: false
        weightCuts:
          type: array
          items:
            type: number
            format: double
          description: 'The weights at which one bin ends and the next begins, in ascending order. An empty list makes one bin. By default the description length chooses, and the result gives its choice.'
          nullable: true
        useLayers:
          type: boolean
          description: Whether the edges of each layer follow a pattern of their own between the groups.
          default: false
        useTypes:
          type: boolean
          description: 'Whether nodes of different types, such as the two sides of a two-mode network, are kept in different groups.'
          default: false
        separateDegrees:
          type: boolean
          description: 'Whether a node has a degree of its own in each layer, period and bin of weight. By default the description length chooses, and the result gives its choice.'
          nullable: true
        structure:
          enum:
            - blocks
            - communities
          type: string
          description: "What the groups are: blocks link alike in any pattern, and communities link to each other. Communities are found much faster,\nhave one level, and are only for a fit or a score. A result of blocks gives its communities too."
          default: blocks
        relativeWeights:
          type: boolean
          description: "With useWeights, whether each weight is taken relative to what the sizes of its two ends would give, as suits trade, migration and\ncounts of words. It then becomes a percentile, from 0 to 99, among the edges between nodes of like sizes, and so do the cuts."
          default: false
        useTimes:
          type: boolean
          description: 'Whether time is cut into periods, each with a pattern of its own between the groups. A tie that lasts counts once.'
          default: false
        window:
          description: "With useTimes, the step of time: a number, or a duration such as P1Y or PT1H. By default each distinct time is a window,\nunless they are over 200. The result then gives the window that was chosen."
        timeCuts:
          type: array
          items:
            type: number
            format: double
          description: "The times at which one period ends and the next begins, in ascending order. Dates are seconds since 1970.\nBy default the description length chooses, and the result gives its choice."
          nullable: true
        seed:
          type: integer
          description: 'Any 64-bit integer. It fixes the result, whatever the number of threads or workers. By default one is chosen and reported.'
          format: int64
          nullable: true
        effort:
          enum:
            - balanced
            - fast
            - thorough
          type: string
          description: How hard each restart searches.
          default: balanced
        restarts:
          maximum: 1000
          minimum: 1
          type: integer
          description: 'The number of independent searches, of which the best is kept. By default 1; in a comparison 4; in a sample at least one for each chain.'
          format: int32
          nullable: true
        minGroups:
          maximum: 2147483647
          minimum: 1
          type: integer
          description: 'The fewest groups at the lowest level, at most the number of nodes. It binds fits, not the chains that start from them.'
          format: int32
          default: 1
        maxGroups:
          maximum: 2147483647
          minimum: 1
          type: integer
          description: 'The most groups at the lowest level. It binds fits, not the chains that start from them. By default there is no limit.'
          format: int32
          nullable: true
        threads:
          maximum: 1024
          minimum: 1
          type: integer
          description: 'The most threads at once, over all workers; in a comparison, for each model. By default, a fair share of each worker''s.'
          format: int32
          nullable: true
        timeLimitSeconds:
          maximum: 2592000
          minimum: 0.001
          type: number
          description: 'Ends the job this long after its start, with the best so far and a warning; in a comparison, each model''s job. By default there is no limit.'
          format: double
          nullable: true
        startFrom:
          type: string
          description: 'The id of a finished job, on this network or another, from whose hierarchy to begin. Nodes are matched by name. By default the job begins afresh.'
          format: uuid
          nullable: true
        levels:
          type: array
          items:
            type: array
            items:
              type: integer
              format: int32
          description: 'A hierarchy from which to begin, in the form that partition gives. By default the job begins afresh.'
          nullable: true
        levelNodes:
          type: array
          items:
            type: string
          description: 'The names of the nodes of levels, as partition gives them, by which they are matched. By default they are the network''s, in its order.'
          nullable: true
        name:
          type: string
          description: 'A name of up to 200 characters, by which to find the job again on a service. By default it has none.'
          nullable: true
        tags:
          type: object
          additionalProperties:
            type: string
            nullable: true
          description: 'Up to 32 tags, each a key and a value, by which to find the job again on a service. By default it has none.'
          nullable: true
        precision:
          maximum: 0.5
          minimum: 0.005
          type: number
          description: "Runs until 99% of the linked pairs have at most this standard error on their probability of sharing a group, or until\nthe time limit. In a two-mode network it holds for the nodes' probabilities of their groups.\n0.05 suits most uses. The service then chooses the chains and their lengths, so leave out the fields for those."
          format: double
          nullable: true
        chains:
          maximum: 64
          minimum: 1
          type: integer
          description: The number of independent chains. It takes two to judge convergence.
          format: int32
          default: 4
        samples:
          maximum: 1000000
          minimum: 1
          type: integer
          description: The draws of each chain. By default fewer on larger networks; the job's options show how many.
          format: int32
          nullable: true
        burnIn:
          maximum: 10000000
          minimum: 0
          type: integer
          description: The sweeps that each chain discards first. By default in proportion to those that follow.
          format: int32
          nullable: true
        thin:
          maximum: 100000
          minimum: 1
          type: integer
          description: The sweeps from one draw to the next. By default fewer on larger networks.
          format: int32
          nullable: true
        beta:
          maximum: 1000000000
          minimum: 0
          type: number
          description: The inverse temperature. Only 1 gives the posterior and its evidence.
          format: double
          default: 1
        keepSamples:
          type: boolean
          description: 'Whether to keep the hierarchy of every draw, for the route samples. Marginals do not need them.'
          default: false
        models:
          type: array
          items:
            enum:
              - dc-hyperprior
              - ndc
              - dc-uniform
              - dc-hyperprior-joint
            type: string
            description: 'What the model assumes about the degrees within a group: the prior P(k | e, b).'
          description: Two or more different models.
          default:
            - ndc
            - dc-uniform
            - dc-hyperprior
        evidence:
          type: boolean
          description: Whether to sample each model and compare the evidence too. Otherwise each is only fitted.
          default: true
      additionalProperties: false
      description: What to compare. Every field is optional.
      example:
        models:
          - ndc
          - dc-uniform
          - dc-hyperprior
        evidence: true
        precision: 0.1
        seed: 1
    ComparedModel:
      required:
        - bits
        - converged
        - jobId
        - lnEvidence
        - log10OddsEvidence
        - log10OddsMdl
        - log10SpreadEvidence
        - log10SpreadMdl
        - model
        - separateDegrees
        - weightCuts
      type: object
      properties:
        model:
          enum:
            - dc-hyperprior
            - ndc
            - dc-uniform
            - dc-hyperprior-joint
          type: string
          description: The model.
        jobId:
          type: string
          description: The job that holds its own result.
          format: uuid
          nullable: true
        bits:
          type: number
          description: Its shortest description.
          format: double
        log10OddsMdl:
          type: number
          description: The log₁₀ odds of its best hierarchy.
          format: double
        log10SpreadMdl:
          type: number
          description: 'The spread between its restarts on the same scale, or null with one restart, or if they were cut short.'
          format: double
          nullable: true
        lnEvidence:
          type: number
          description: 'The estimate of its ln evidence, or null without evidence.'
          format: double
          nullable: true
        log10OddsEvidence:
          type: number
          description: 'The log₁₀ odds of the model as a whole, or null without evidence.'
          format: double
          nullable: true
        log10SpreadEvidence:
          type: number
          description: 'The spread between its chains on the same scale, or null without evidence or with one chain.'
          format: double
          nullable: true
        converged:
          type: boolean
          description: 'Whether its chains converged, or null without evidence.'
          nullable: true
        weightCuts:
          type: array
          items:
            type: number
            format: double
          description: 'The cuts between its bins of weight, or null without useWeights.'
          nullable: true
        separateDegrees:
          type: boolean
          description: 'Whether its degrees are separate, or null without useWeights or useLayers.'
          nullable: true
      additionalProperties: false
      description: 'One model''s standing. Odds are against the best row, so they are 0 there and negative elsewhere.'
    ComparisonResponse:
      required:
        - bestByDescriptionLength
        - bestByEvidence
        - decisive
        - headline
        - kind
        - models
        - nested
        - relativeWeights
        - seed
        - separateDegrees
        - structure
        - summary
        - useLayers
        - useTimes
        - useTypes
        - useWeights
        - verdict
        - warnings
        - weightCuts
      type: object
      properties:
        nested:
          type: boolean
          description: 'Whether groups are themselves grouped. A flat model has one level, and cannot resolve more than about √N groups.'
        useWeights:
          type: boolean
          description: 'Whether the weights of edges help to show the groups. They are sorted into bins, so only their order matters.'
        weightCuts:
          type: array
          items:
            type: number
            format: double
          description: 'The weights at which one bin ends and the next begins, in ascending order. An empty list makes one bin. By default the description length chooses, and the result gives its choice.'
          nullable: true
        useLayers:
          type: boolean
          description: Whether the edges of each layer follow a pattern of their own between the groups.
        useTypes:
          type: boolean
          description: 'Whether nodes of different types, such as the two sides of a two-mode network, are kept in different groups.'
        separateDegrees:
          type: boolean
          description: 'Whether a node has a degree of its own in each layer, period and bin of weight. By default the description length chooses, and the result gives its choice.'
          nullable: true
        structure:
          enum:
            - blocks
            - communities
          type: string
          description: "What the groups are: blocks link alike in any pattern, and communities link to each other. Communities are found much faster,\nhave one level, and are only for a fit or a score. A result of blocks gives its communities too."
        relativeWeights:
          type: boolean
          description: "With useWeights, whether each weight is taken relative to what the sizes of its two ends would give, as suits trade, migration and\ncounts of words. It then becomes a percentile, from 0 to 99, among the edges between nodes of like sizes, and so do the cuts."
        useTimes:
          type: boolean
          description: 'Whether time is cut into periods, each with a pattern of its own between the groups. A tie that lasts counts once.'
        window:
          description: "With useTimes, the step of time: a number, or a duration such as P1Y or PT1H. By default each distinct time is a window,\nunless they are over 200. The result then gives the window that was chosen."
        timeCuts:
          type: array
          items:
            type: number
            format: double
          description: "The times at which one period ends and the next begins, in ascending order. Dates are seconds since 1970.\nBy default the description length chooses, and the result gives its choice."
          nullable: true
        kind:
          enum:
            - compare
          type: string
          description: Always compare.
        seed:
          type: integer
          description: The seed that repeats this result.
          format: int64
        bestByDescriptionLength:
          enum:
            - dc-hyperprior
            - ndc
            - dc-uniform
            - dc-hyperprior-joint
          type: string
          description: The model with the shortest description.
        bestByEvidence:
          enum:
            - dc-hyperprior
            - ndc
            - dc-uniform
            - dc-hyperprior-joint
            - null
          type: string
          description: 'The model with the most evidence, or null if that was not estimated.'
          nullable: true
        verdict:
          type: string
          description: The finding in one plain sentence.
        decisive:
          type: boolean
          description: 'False when it is too close to call, or too early, as the run was cut short.'
        models:
          type: array
          items:
            $ref: '#/components/schemas/ComparedModel'
          description: A row for each model.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: What you should know about this result.
        headline:
          type: string
          description: 'The finding in a few words, as a title.'
          readOnly: true
        summary:
          type: string
          description: 'The finding in plain sentences, as every result has it. Here it is the verdict.'
          readOnly: true
      additionalProperties: false
      description: The result of a comparison.
    Cure:
      required:
        - job
        - label
        - reading
      type: object
      properties:
        label:
          type: string
          description: 'The change in a few words, as for a button.'
        job:
          type: object
          additionalProperties: { }
          description: The fields to change when the job is run again. Null stands for a field's default.
        reading:
          type: object
          additionalProperties: { }
          description: 'The options to change when the file is read again. If there are none, the stored network serves.'
      additionalProperties: false
      description: What to change. Every option that it does not name stays as it was.
    DescriptionLengthResponse:
      required:
        - bits
        - nats
        - terms
      type: object
      properties:
        bits:
          type: number
          description: The total in bits.
          format: double
        nats:
          type: number
          description: 'The total in nats, as graph-tool reports it.'
          format: double
        terms:
          allOf:
            - $ref: '#/components/schemas/DescriptionTerms'
          description: 'The parts of the total, in bits.'
      additionalProperties: false
      description: The information that it takes to write down the network by way of its groups.
    DescriptionTerms:
      required:
        - adjacency
        - degrees
        - edgeCounts
        - partitions
        - weights
      type: object
      properties:
        adjacency:
          type: number
          description: 'The edges, given the degrees and the edge counts between groups.'
          format: double
        degrees:
          type: number
          description: 'The degrees, given the edge counts.'
          format: double
        edgeCounts:
          type: number
          description: 'The edge counts of every level, each given the level above.'
          format: double
        partitions:
          type: number
          description: The partition of every level.
          format: double
        weights:
          type: number
          description: 'The cuts between the bins of weight, and the weights within each bin. It is 0 without useWeights.'
          format: double
      additionalProperties: false
      description: 'The terms of a description length, in bits.'
    Diagnostics:
      required:
        - acceptance
        - advice
        - bits
        - chains
        - converged
        - ess
        - groups
        - outcome
        - overlap
        - precision
        - precisionCoversNodes
        - precisionReached
        - rHat
      type: object
      properties:
        rHat:
          type: number
          description: 'The larger R̂ of the description length and the number of groups, or null if neither has one.'
          format: double
          nullable: true
        ess:
          type: number
          description: 'The smaller effective sample size of the two, or null if neither has one.'
          format: double
          nullable: true
        converged:
          type: boolean
          description: Whether the run passed every check.
        advice:
          type: string
          description: 'The finding in plain words, and what to try next.'
        bits:
          allOf:
            - $ref: '#/components/schemas/Mixing'
          description: The diagnostics of the description length.
        groups:
          allOf:
            - $ref: '#/components/schemas/Mixing'
          description: The diagnostics of the number of groups at the lowest level.
        overlap:
          allOf:
            - $ref: '#/components/schemas/Mixing'
          description: The diagnostics of the number of nodes on which a draw agrees with the chains' shared reference.
        acceptance:
          type: array
          items:
            $ref: '#/components/schemas/MoveAcceptance'
          description: How often each kind of move was accepted after the burn-in.
        outcome:
          enum:
            - undecided
            - mixed
            - many-peaks
            - null
          type: string
          description: What the probabilities mean. Null in a result of release 0.1.0.
          nullable: true
        chains:
          type: integer
          description: The number of chains that have draws.
          format: int32
          nullable: true
        precision:
          type: number
          description: 'The standard error that 99% of the linked pairs stay within, or null with fewer than two chains.'
          format: double
          nullable: true
        precisionCoversNodes:
          type: boolean
          description: "Whether 99% of the nodes stay within it too, on their probabilities of their groups. That is asked for where linked nodes\ncannot share a group or hardly ever do, as in a two-mode network."
        precisionReached:
          type: boolean
          description: 'Whether the precision that was asked for was reached, with the number of groups settled. Null if none was asked for.'
          nullable: true
      additionalProperties: false
      description: 'Whether the chains agree, and how much they tell.'
    DoubtfulMember:
      required:
        - certainty
        - node
      type: object
      properties:
        node:
          type: string
          description: Its name.
        certainty:
          type: number
          description: The share of the draws in which it was in this group.
          format: double
      additionalProperties: false
      description: A node that the draws often put in another group.
    EdgeMarginalsResponse:
      required:
        - pairs
      type: object
      properties:
        pairs:
          type: array
          items:
            $ref: '#/components/schemas/PairMarginal'
          description: 'Each pair of distinct adjacent nodes, once, whatever the direction and the number of its edges.'
      additionalProperties: false
      description: The joint distribution of the level-1 groups of adjacent nodes.
    EdgesRequest:
      required:
        - edges
      type: object
      properties:
        directed:
          type: boolean
          description: Whether edges have a direction.
        nodes:
          type: array
          items:
            type: string
          description: The names of the nodes. In an upload it is optional; it fixes their order and keeps isolated nodes.
        edges:
          type: array
          items:
            type: array
            items:
              type: string
          description: Each edge as the names of its source and its target.
        weights:
          type: array
          items:
            type: number
            format: double
          description: 'A finite number for each edge, if the network has weights.'
          nullable: true
        layers:
          type: array
          items:
            type: string
          description: 'The name of each edge''s layer, if the network has layers. There may be up to 1,024.'
          nullable: true
        times:
          type: array
          items: { }
          description: 'Each edge''s time, if the network has times: all numbers, or all dates in ISO 8601. It is null for an edge that has none.'
          nullable: true
        types:
          type: array
          items:
            type: string
          description: 'The name of each node''s type, if the network has types. There may be up to 64.'
          nullable: true
        attributes:
          type: object
          additionalProperties:
            type: array
            items: { }
          description: 'For each attribute that the nodes have, a text, a number or null for each node.'
          nullable: true
        scales:
          type: object
          additionalProperties:
            type: string
          description: 'For each attribute that is to be read so whatever its values, the word classes or measurements.'
          nullable: true
      additionalProperties: false
      description: The service's own JSON form of a network.
    EdgesResponse:
      required:
        - directed
        - edges
        - nodes
      type: object
      properties:
        directed:
          type: boolean
          description: Whether edges have a direction.
        nodes:
          type: array
          items:
            type: string
          description: The names of the nodes. In an upload it is optional; it fixes their order and keeps isolated nodes.
        edges:
          type: array
          items:
            type: array
            items:
              type: string
          description: Each edge as the names of its source and its target.
        weights:
          type: array
          items:
            type: number
            format: double
          description: 'A finite number for each edge, if the network has weights.'
          nullable: true
        layers:
          type: array
          items:
            type: string
          description: 'The name of each edge''s layer, if the network has layers. There may be up to 1,024.'
          nullable: true
        times:
          type: array
          items: { }
          description: 'Each edge''s time, if the network has times: all numbers, or all dates in ISO 8601. It is null for an edge that has none.'
          nullable: true
        types:
          type: array
          items:
            type: string
          description: 'The name of each node''s type, if the network has types. There may be up to 64.'
          nullable: true
        attributes:
          type: object
          additionalProperties:
            type: array
            items: { }
          description: 'For each attribute that the nodes have, a text, a number or null for each node.'
          nullable: true
        scales:
          type: object
          additionalProperties:
            type: string
          description: 'For each attribute that is to be read so whatever its values, the word classes or measurements.'
          nullable: true
      additionalProperties: false
      description: The service's own JSON form of a network.
    EffortEstimates:
      required:
        - balanced
        - fast
        - thorough
      type: object
      properties:
        fast:
          allOf:
            - $ref: '#/components/schemas/JobEstimate'
          description: At the effort fast.
        balanced:
          allOf:
            - $ref: '#/components/schemas/JobEstimate'
          description: At the effort balanced.
        thorough:
          allOf:
            - $ref: '#/components/schemas/JobEstimate'
          description: At the effort thorough.
      additionalProperties: false
      description: 'The costs of one kind of job, by effort.'
    EnrichedValue:
      required:
        - count
        - group
        - overallShare
        - share
        - value
      type: object
      properties:
        group:
          type: integer
          description: The group.
          format: int32
        value:
          type: string
          description: The value.
        count:
          type: integer
          description: The number of its nodes with that value.
          format: int32
        share:
          type: number
          description: Their share of the group.
          format: double
        overallShare:
          type: number
          description: The value's share of all nodes.
          format: double
      additionalProperties: false
      description: A value that is far commoner in one group than among all nodes.
    EstimateResponse:
      required:
        - compare
        - fit
        - predict
        - sample
      type: object
      properties:
        fit:
          allOf:
            - $ref: '#/components/schemas/EffortEstimates'
          description: The costs of a fit.
        sample:
          allOf:
            - $ref: '#/components/schemas/EffortEstimates'
          description: 'The costs of a sample, with the fits from which it starts.'
        compare:
          allOf:
            - $ref: '#/components/schemas/EffortEstimates'
          description: 'The costs of a comparison, over all its models.'
        predict:
          allOf:
            - $ref: '#/components/schemas/EffortEstimates'
          description: 'The costs of a prediction, with its test of itself.'
      additionalProperties: false
      description: 'Rough costs of each kind of job on a network, with the other options at their defaults.'
    Evidence:
      required:
        - entropies
        - lnEvidence
        - lnEvidenceBethe
        - lnEvidenceByChain
        - lnEvidenceMeanField
        - meanLnJoint
        - standardError
      type: object
      properties:
        meanLnJoint:
          type: number
          description: 'The mean of ln P(A, b) over the draws: a lower bound, if the chains have mixed.'
          format: double
        lnEvidenceBethe:
          type: number
          description: The estimate that allows for the ties between adjacent nodes. It is no bound.
          format: double
        lnEvidenceMeanField:
          type: number
          description: 'The estimate that takes nodes as independent: an upper bound, if the chains have mixed.'
          format: double
        entropies:
          type: array
          items:
            $ref: '#/components/schemas/LevelEntropy'
          description: What each level adds to MeanLnJoint.
        lnEvidenceByChain:
          type: array
          items:
            type: number
            format: double
          description: 'The Bethe estimate from each chain alone, raised to that chain''s lower bound where it falls below it. Chains that were stopped with under half the draws of the longest are left out.'
        lnEvidence:
          type: number
          description: "The figure by which models are compared: the mean of the chains' own estimates. It is near the pooled Bethe estimate if the\nchains have mixed. If not, pooling them counts each difference between chains at every node and edge that it touches, and this is steadier."
          format: double
          readOnly: true
        standardError:
          type: number
          description: 'The standard error of that mean, or null with one chain. It does not show the bias of the approximation.'
          format: double
          nullable: true
          readOnly: true
      additionalProperties: false
      description: 'Estimates of ln P(A), the probability of the network summed over all hierarchies, in nats.'
    FitRequest:
      type: object
      properties:
        nested:
          type: boolean
          description: 'Whether groups are themselves grouped. A flat model has one level, and cannot resolve more than about √N groups.'
          default: true
        useWeights:
          type: boolean
          description: 'Whether the weights of edges help to show the groups. They are sorted into bins, so only their order matters.'
          default: false
        weightCuts:
          type: array
          items:
            type: number
            format: double
          description: 'The weights at which one bin ends and the next begins, in ascending order. An empty list makes one bin. By default the description length chooses, and the result gives its choice.'
          nullable: true
        useLayers:
          type: boolean
          description: Whether the edges of each layer follow a pattern of their own between the groups.
          default: false
        useTypes:
          type: boolean
          description: 'Whether nodes of different types, such as the two sides of a two-mode network, are kept in different groups.'
          default: false
        separateDegrees:
          type: boolean
          description: 'Whether a node has a degree of its own in each layer, period and bin of weight. By default the description length chooses, and the result gives its choice.'
          nullable: true
        structure:
          enum:
            - blocks
            - communities
          type: string
          description: "What the groups are: blocks link alike in any pattern, and communities link to each other. Communities are found much faster,\nhave one level, and are only for a fit or a score. A result of blocks gives its communities too."
          default: blocks
        relativeWeights:
          type: boolean
          description: "With useWeights, whether each weight is taken relative to what the sizes of its two ends would give, as suits trade, migration and\ncounts of words. It then becomes a percentile, from 0 to 99, among the edges between nodes of like sizes, and so do the cuts."
          default: false
        useTimes:
          type: boolean
          description: 'Whether time is cut into periods, each with a pattern of its own between the groups. A tie that lasts counts once.'
          default: false
        window:
          description: "With useTimes, the step of time: a number, or a duration such as P1Y or PT1H. By default each distinct time is a window,\nunless they are over 200. The result then gives the window that was chosen."
        timeCuts:
          type: array
          items:
            type: number
            format: double
          description: "The times at which one period ends and the next begins, in ascending order. Dates are seconds since 1970.\nBy default the description length chooses, and the result gives its choice."
          nullable: true
        seed:
          type: integer
          description: 'Any 64-bit integer. It fixes the result, whatever the number of threads or workers. By default one is chosen and reported.'
          format: int64
          nullable: true
        effort:
          enum:
            - balanced
            - fast
            - thorough
          type: string
          description: How hard each restart searches.
          default: balanced
        restarts:
          maximum: 1000
          minimum: 1
          type: integer
          description: 'The number of independent searches, of which the best is kept. By default 1; in a comparison 4; in a sample at least one for each chain.'
          format: int32
          nullable: true
        minGroups:
          maximum: 2147483647
          minimum: 1
          type: integer
          description: 'The fewest groups at the lowest level, at most the number of nodes. It binds fits, not the chains that start from them.'
          format: int32
          default: 1
        maxGroups:
          maximum: 2147483647
          minimum: 1
          type: integer
          description: 'The most groups at the lowest level. It binds fits, not the chains that start from them. By default there is no limit.'
          format: int32
          nullable: true
        threads:
          maximum: 1024
          minimum: 1
          type: integer
          description: 'The most threads at once, over all workers; in a comparison, for each model. By default, a fair share of each worker''s.'
          format: int32
          nullable: true
        timeLimitSeconds:
          maximum: 2592000
          minimum: 0.001
          type: number
          description: 'Ends the job this long after its start, with the best so far and a warning; in a comparison, each model''s job. By default there is no limit.'
          format: double
          nullable: true
        startFrom:
          type: string
          description: 'The id of a finished job, on this network or another, from whose hierarchy to begin. Nodes are matched by name. By default the job begins afresh.'
          format: uuid
          nullable: true
        levels:
          type: array
          items:
            type: array
            items:
              type: integer
              format: int32
          description: 'A hierarchy from which to begin, in the form that partition gives. By default the job begins afresh.'
          nullable: true
        levelNodes:
          type: array
          items:
            type: string
          description: 'The names of the nodes of levels, as partition gives them, by which they are matched. By default they are the network''s, in its order.'
          nullable: true
        name:
          type: string
          description: 'A name of up to 200 characters, by which to find the job again on a service. By default it has none.'
          nullable: true
        tags:
          type: object
          additionalProperties:
            type: string
            nullable: true
          description: 'Up to 32 tags, each a key and a value, by which to find the job again on a service. By default it has none.'
          nullable: true
        model:
          enum:
            - dc-hyperprior
            - ndc
            - dc-uniform
            - dc-hyperprior-joint
          type: string
          description: The prior on degrees.
          default: dc-hyperprior
        keepGroups:
          type: boolean
          description: 'Whether the nodes of the start keep their groups, so that only the others are placed, in those same groups.'
          default: false
      additionalProperties: false
      description: What to fit. Every field is optional.
      example:
        model: dc-hyperprior
        effort: balanced
        seed: 1
    GenerateRequest:
      type: object
      properties:
        seed:
          type: integer
          description: 'Any 64-bit integer. It fixes the network. By default one is chosen, and reported in the network''s name.'
          format: int64
          nullable: true
        simple:
          type: boolean
          description: Whether the draw has no self-loops and no parallel edges. It is refused if the network itself has some.
          default: false
      additionalProperties: false
      description: Which network to draw.
      example:
        seed: 1
    GroupCountSummary:
      required:
        - distribution
        - level
        - mean
        - sd
        - standardError
      type: object
      properties:
        level:
          type: integer
          description: 'The level, where 1 groups the nodes.'
          format: int32
        mean:
          type: number
          description: The mean number of groups.
          format: double
        sd:
          type: number
          description: Its standard deviation.
          format: double
        distribution:
          type: object
          additionalProperties:
            type: number
            format: double
          description: The share of the draws that had each number of groups.
        standardError:
          type: number
          description: 'The standard error of the mean, from the spread between chains, or null with fewer than two.'
          format: double
          nullable: true
      additionalProperties: false
      description: 'The number of groups at one level, over the draws.'
    GroupPairProbability:
      required:
        - firstGroup
        - probability
        - secondGroup
      type: object
      properties:
        firstGroup:
          type: integer
          description: The group of the pair's first node.
          format: int32
        secondGroup:
          type: integer
          description: The group of its second node.
          format: int32
        probability:
          type: number
          description: The share of the draws in which both held.
          format: double
      additionalProperties: false
      description: One entry of a pair's marginal.
    GroupPart:
      required:
        - group
        - groupSize
        - size
      type: object
      properties:
        group:
          type: integer
          description: 'The group, at level 1.'
          format: int32
        size:
          type: integer
          description: The number of its nodes that are in the community.
          format: int32
        groupSize:
          type: integer
          description: The number of all its nodes.
          format: int32
      additionalProperties: false
      description: The nodes that a community takes from one group.
    GroupProfile:
      required:
        - chanceInsideShare
        - doubtful
        - doubtfulCount
        - group
        - insideLayer
        - insideMedianWeight
        - insideShare
        - isolatedCount
        - meanDegree
        - name
        - outsideLayer
        - outsideMedianWeight
        - outwardShare
        - partners
        - pieces
        - role
        - sentence
        - size
        - stability
        - type
        - usualDegree
      type: object
      properties:
        group:
          type: integer
          description: Its number.
          format: int32
        name:
          type: string
          description: 'The name that you gave it, or null.'
          nullable: true
        sentence:
          type: string
          description: 'All that follows, in plain words.'
        role:
          enum:
            - mixed
            - community
            - hubs
            - periphery
            - side
            - isolated
            - whole
          type: string
          description: The part that it plays in the network.
        type:
          type: string
          description: 'The type of its nodes, or null without useTypes.'
          nullable: true
        size:
          type: integer
          description: The number of its nodes.
          format: int32
        pieces:
          type: integer
          description: 'The number of its connected parts, by the edges within it. A node with no such edge is a part of its own.'
          format: int32
        isolatedCount:
          type: integer
          description: The number of its nodes that have no edge at all.
          format: int32
        meanDegree:
          type: number
          description: The mean number of edges at each of them.
          format: double
        usualDegree:
          type: number
          description: 'The same for all nodes, or for all of its type.'
          format: double
        insideShare:
          type: number
          description: The share of its edge ends that lead to its own nodes.
          format: double
        chanceInsideShare:
          type: number
          description: 'That share by chance: if edges joined nodes at random, keeping their degrees and types.'
          format: double
        partners:
          type: array
          items:
            $ref: '#/components/schemas/Partner'
          description: Up to three other groups with which it has most edges.
        outwardShare:
          type: number
          description: 'In a directed network, the share of its edges with other groups that leave it. Otherwise null.'
          format: double
          nullable: true
        insideMedianWeight:
          type: number
          description: 'With useWeights, the median weight of the edges within it, if it has any.'
          format: double
          nullable: true
        outsideMedianWeight:
          type: number
          description: 'With useWeights, the median weight of its edges with other groups, if it has any.'
          format: double
          nullable: true
        insideLayer:
          oneOf:
            - $ref: '#/components/schemas/LayerShare'
            - enum:
                - null
              type: object
              nullable: true
          description: 'With useLayers, the commonest layer of the edges within it, if it has any.'
          nullable: true
        outsideLayer:
          oneOf:
            - $ref: '#/components/schemas/LayerShare'
            - enum:
                - null
              type: object
              nullable: true
          description: 'With useLayers, the commonest layer of its edges with other groups, if it has any.'
          nullable: true
        stability:
          type: number
          description: 'After a sample, the probability that two of its nodes share a group in a draw. Null for a single node.'
          format: double
          nullable: true
        doubtfulCount:
          type: integer
          description: 'After a sample, the number of its nodes that were in it in under 75% of the draws. Otherwise null.'
          format: int32
          nullable: true
        doubtful:
          type: array
          items:
            $ref: '#/components/schemas/DoubtfulMember'
          description: 'Up to five of those, the least certain first.'
          nullable: true
      additionalProperties: false
      description: 'What one group is, from its counts. Shares are of its edge ends, so an edge within it counts twice.'
    GroupsResponse:
      required:
        - groups
        - level
      type: object
      properties:
        level:
          type: integer
          description: 'The level, where 1 groups the nodes, or 0 for the communities.'
          format: int32
        groups:
          type: array
          items:
            $ref: '#/components/schemas/GroupProfile'
          description: 'The groups, in the order of their numbers.'
      additionalProperties: false
      description: What each group of a level is.
    HealthResponse:
      required:
        - status
      type: object
      properties:
        status:
          type: string
          description: 'The check that passed: live or ready.'
      additionalProperties: false
      description: The answer of a healthy service.
    JobError:
      required:
        - code
        - detail
      type: object
      properties:
        code:
          type: string
          description: 'A stable name for programs, such as worker-lost.'
        detail:
          type: string
          description: The cause and the cure.
      additionalProperties: false
      description: Why a job failed.
    JobEstimate:
      required:
        - fitsInMemory
        - memoryBytes
        - seconds
      type: object
      properties:
        seconds:
          type: number
          description: Its time on one thread. More threads and workers divide it.
          format: double
        memoryBytes:
          type: integer
          description: 'The memory of its largest step: one restart, one chain, or the merging of them all. A worker runs several at once only while they fit.'
          format: int64
        fitsInMemory:
          type: boolean
          description: 'Whether a worker has that much. If not, the job is refused.'
      additionalProperties: false
      description: The rough cost of one job.
    JobLinks:
      required:
        - cancel
        - events
        - network
        - partition
        - result
        - self
      type: object
      properties:
        self:
          type: string
          description: The job.
        network:
          type: string
          description: Its network.
        events:
          type: string
          description: Its progress as server-sent events.
        cancel:
          type: string
          description: Where to POST to cancel it.
        result:
          type: string
          description: 'Its result, once it has succeeded.'
        partition:
          type: string
          description: 'Its groups, once it has succeeded.'
        parts:
          type: string
          description: A comparison's job for each model.
          nullable: true
      additionalProperties: false
      description: The paths that belong to a job.
    JobProgress:
      required:
        - bestBits
        - etaSeconds
        - fraction
        - phase
      type: object
      properties:
        phase:
          type: string
          description: 'What it is doing, in a word.'
        fraction:
          type: number
          description: 'The share of the work that is done, from 0 to 1.'
          format: double
        bestBits:
          type: number
          description: 'The shortest description so far, or null before there is one.'
          format: double
          nullable: true
        etaSeconds:
          type: number
          description: 'A guess at the time that remains, or null.'
          format: double
          nullable: true
      additionalProperties: false
      description: How far a job has come.
    JobResponse:
      required:
        - attempts
        - createdAt
        - error
        - finishedAt
        - id
        - kind
        - links
        - name
        - networkId
        - options
        - parentId
        - progress
        - release
        - startedAt
        - status
        - tags
      type: object
      properties:
        id:
          type: string
          description: The job's id.
          format: uuid
        networkId:
          type: string
          description: The network that it works on.
          format: uuid
        parentId:
          type: string
          description: 'The comparison of which it is a part, or null.'
          format: uuid
          nullable: true
        kind:
          enum:
            - fit
            - sample
            - compare
            - predict
          type: string
          description: What it does.
        status:
          enum:
            - queued
            - running
            - succeeded
            - failed
            - cancelled
          type: string
          description: Where it stands. It has ended unless it is queued or running.
        options:
          allOf:
            - $ref: '#/components/schemas/OptionsResponse'
          description: 'Every value in force. Sent again, they repeat the job.'
        progress:
          allOf:
            - $ref: '#/components/schemas/JobProgress'
          description: How far it has come.
        attempts:
          type: integer
          description: 'How often a worker has taken up the same work: more than 1 after a worker was stopped or lost.'
          format: int32
        createdAt:
          type: string
          description: 'When it was accepted, in UTC.'
          format: date-time
        startedAt:
          type: string
          description: 'When a worker first took it up, or null.'
          format: date-time
          nullable: true
        finishedAt:
          type: string
          description: 'When it ended, or null.'
          format: date-time
          nullable: true
        error:
          oneOf:
            - $ref: '#/components/schemas/JobError'
            - enum:
                - null
              type: object
              nullable: true
          description: 'Why it failed, or null.'
          nullable: true
        links:
          allOf:
            - $ref: '#/components/schemas/JobLinks'
          description: The paths that belong to it.
        name:
          type: string
          description: 'The name that you gave it, or null.'
          nullable: true
          readOnly: true
        tags:
          type: object
          additionalProperties:
            type: string
          description: 'Its tags, each a key and a value.'
          readOnly: true
        release:
          type: string
          description: 'The release that ran it. Null until it has begun, and if that release did not record itself.'
          nullable: true
          readOnly: true
      additionalProperties: false
      description: A job.
    JobResponseListing:
      required:
        - items
        - next
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/JobResponse'
          description: The items of this part.
        next:
          type: string
          description: 'The cursor that leads to the next part, or null after the last.'
          format: uuid
          nullable: true
      additionalProperties: false
      description: 'A part of a list, the newest first.'
    JoinResponse:
      required:
        - added
        - attributes
        - columns
        - keyColumn
        - matched
        - measurements
        - namesWithoutRow
        - nodesWithoutRow
        - unmatched
        - unmatchedNames
        - warnings
      type: object
      properties:
        matched:
          type: integer
          description: The rows that name a node.
          format: int32
        unmatched:
          type: integer
          description: 'The rows that name none, and were left out.'
          format: int32
        unmatchedNames:
          type: array
          items:
            type: string
          description: The names in the first 20 of those.
        nodesWithoutRow:
          type: integer
          description: 'The nodes that no row names. They have no value for the new attributes, unless merge kept one.'
          format: int32
        namesWithoutRow:
          type: array
          items:
            type: string
          description: The first 20 of those.
        columns:
          type: array
          items:
            type: string
          description: The table's columns.
        keyColumn:
          type: string
          description: The column that holds the names.
        added:
          type: array
          items:
            type: string
          description: The attributes that the table gave.
        measurements:
          type: array
          items:
            type: string
          description: Those of them that are measurements. The others are classes.
        attributes:
          type: array
          items:
            type: string
          description: All that the network now has.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: What was guessed or left out.
      additionalProperties: false
      description: How a table of nodes was joined to a network.
    LabelPatch:
      type: object
      properties:
        name:
          type: string
          description: A new name of up to 200 characters. Null takes a job's name away.
          nullable: true
        tags:
          type: object
          additionalProperties:
            type: string
            nullable: true
          description: 'The tags to set. A null value takes its tag away, and null in place of the object takes all away.'
          nullable: true
      additionalProperties: false
      description: A JSON merge patch of a network or a job. What is left out stays as it is.
      example:
        name: Spring survey
        tags:
          site: north
    LayerShare:
      required:
        - layer
        - share
      type: object
      properties:
        layer:
          type: string
          description: Its name.
        share:
          type: number
          description: The share of the edges that lie in it.
          format: double
      additionalProperties: false
      description: The commonest layer of some edges.
    LevelEntropy:
      required:
        - bethe
        - level
        - meanField
      type: object
      properties:
        level:
          type: integer
          description: 'The level, where 1 groups the nodes.'
          format: int32
        meanField:
          type: number
          description: The mean-field estimate.
          format: double
        bethe:
          type: number
          description: 'The Bethe estimate, which only level 1 has.'
          format: double
          nullable: true
      additionalProperties: false
      description: 'The entropy of one level given those below it, in nats.'
    Link:
      required:
        - present
        - score
        - source
        - target
      type: object
      properties:
        source:
          type: string
          description: 'The name of one node: in a directed network, the one that the edge leaves.'
        target:
          type: string
          description: The name of the other.
        score:
          type: number
          description: 'How many times as likely an edge is here as at an average absent pair, in odds. It is no probability.'
          format: double
        present:
          type: boolean
          description: Whether the network has the edge. It is then scored as if it had been left out.
      additionalProperties: false
      description: 'A pair of nodes, with what the rest of the network says of it.'
    LinksResponse:
      required:
        - links
      type: object
      properties:
        links:
          type: array
          items:
            $ref: '#/components/schemas/Link'
          description: Its pairs of nodes.
      additionalProperties: false
      description: One of a prediction's lists.
    MarginalsResponse:
      required:
        - level
        - marginals
        - nodes
        - standardErrors
      type: object
      properties:
        level:
          type: integer
          description: 'The level, where 1 groups the nodes, or 0 for the communities.'
          format: int32
        nodes:
          type: array
          items:
            type: string
          description: The names of the nodes.
        marginals:
          type: array
          items:
            type: object
            additionalProperties:
              type: number
              format: double
          description: 'For each of those nodes, the probability of each group in which it was seen.'
        standardErrors:
          type: array
          items:
            type: object
            additionalProperties:
              type: number
              format: double
          description: 'Likewise the standard error of each probability, or null if fewer than two chains had draws.'
          nullable: true
      additionalProperties: false
      description: 'How often each node was in each group, in the numbering of partition. Higher numbers are groups that only some draws have.'
    MethodsResponse:
      required:
        - paragraph
        - references
      type: object
      properties:
        paragraph:
          type: string
          description: 'The network, model, options, seed and release.'
        references:
          type: array
          items:
            type: string
          description: The works that it cites.
      additionalProperties: false
      description: 'How a result was made, for the methods section of a paper.'
    Mixing:
      required:
        - ess
        - rHat
      type: object
      properties:
        rHat:
          type: number
          description: 'The rank-normalised split R̂, capped at 100. Near 1 when the chains agree.'
          format: double
          nullable: true
        ess:
          type: number
          description: 'The bulk effective sample size: the number of independent draws that would tell as much.'
          format: double
          nullable: true
      additionalProperties: false
      description: 'The diagnostics of one quantity. Both are null if it never varied, or if there were too few draws.'
    MoveAcceptance:
      required:
        - accepted
        - move
        - proposed
        - rate
      type: object
      properties:
        move:
          type: string
          description: 'Its name: `node`, `merge`, `split`, `merge-split` or `clump`.'
        proposed:
          type: integer
          description: How often it was proposed.
          format: int64
        accepted:
          type: integer
          description: How often it was accepted.
          format: int64
        rate:
          type: number
          description: 'The share of the proposals that were accepted, or 0 if there were none.'
          format: double
          readOnly: true
      additionalProperties: false
      description: How one kind of move fared.
    Mover:
      required:
        - from
        - node
        - to
      type: object
      properties:
        node:
          type: string
          description: The node's name.
        from:
          type: integer
          description: Its earlier group.
          format: int32
        to:
          type: integer
          description: Its later group.
          format: int32
      additionalProperties: false
      description: A node that changed its group.
    NamesResponse:
      required:
        - names
      type: object
      properties:
        names:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: string
          description: 'For each division that has any, such as level=1 or by=communities, the names by the groups'' numbers.'
      additionalProperties: false
      description: All the names of a job's groups.
    NetworkResponse:
      required:
        - attributes
        - createdAt
        - directed
        - distinctWeights
        - edgeCount
        - format
        - hasTimes
        - hasWeights
        - id
        - isolatedNodes
        - layerCount
        - layers
        - name
        - nodeCount
        - parallelEdges
        - selfLoops
        - tags
        - typeCount
        - types
        - warnings
      type: object
      properties:
        name:
          type: string
          description: The network's label.
        format:
          type: string
          description: 'The format of its file, or generated.'
        directed:
          type: boolean
          description: Whether its edges have a direction.
        nodeCount:
          type: integer
          description: The number of nodes.
          format: int32
        edgeCount:
          type: integer
          description: 'The number of edges, each parallel edge counted.'
          format: int32
        selfLoops:
          type: integer
          description: The edges from a node to itself.
          format: int32
        parallelEdges:
          type: integer
          description: The edges that repeat an earlier one.
          format: int32
        isolatedNodes:
          type: integer
          description: The nodes that no edge touches.
          format: int32
        hasWeights:
          type: boolean
          description: Whether its edges have weights.
          readOnly: true
        distinctWeights:
          type: integer
          description: 'The number of different weights, or 0 if there are none.'
          format: int32
        hasTimes:
          type: boolean
          description: Whether its edges have times.
        layerCount:
          type: integer
          description: 'The number of layers, or 0 if there are none.'
          format: int32
          readOnly: true
        layers:
          type: array
          items:
            type: string
          description: 'The names of its layers, which are kinds of edge.'
        typeCount:
          type: integer
          description: 'The number of types of node, or 0 if there are none.'
          format: int32
          readOnly: true
        types:
          type: array
          items:
            type: string
          description: 'The names of its types of node, such as the sides of a two-mode network.'
        attributes:
          type: array
          items:
            type: string
          description: The names of its nodes' attributes.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Each guess that was made in reading it, and each change to the data.'
        id:
          type: string
          description: The network's id.
          format: uuid
          readOnly: true
        createdAt:
          type: string
          description: 'When it was stored, in UTC.'
          format: date-time
          readOnly: true
        tags:
          type: object
          additionalProperties:
            type: string
          description: 'Its tags, each a key and a value.'
          readOnly: true
      additionalProperties: false
      description: A stored network.
    NetworkResponseListing:
      required:
        - items
        - next
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/NetworkResponse'
          description: The items of this part.
        next:
          type: string
          description: 'The cursor that leads to the next part, or null after the last.'
          format: uuid
          nullable: true
      additionalProperties: false
      description: 'A part of a list, the newest first.'
    NodePosition:
      required:
        - certainty
        - degree
        - group
        - groupName
        - insideShare
        - isBroker
        - isHub
        - node
        - participation
        - withinDegreeZ
      type: object
      properties:
        node:
          type: string
          description: Its name.
        group:
          type: integer
          description: 'Its group or community, or -1 if it is in none.'
          format: int32
        degree:
          type: integer
          description: The number of its edges. A self-loop counts twice.
          format: int32
        insideShare:
          type: number
          description: The share of them that stay in its group.
          format: double
        participation:
          type: number
          description: '1 less the sum of the squared shares of its edges by group: 0 if all lead to one group, and near 1 if they spread over many.'
          format: double
        withinDegreeZ:
          type: number
          description: By how many standard deviations it has more edges inside its group than the group's nodes have on average.
          format: double
        isHub:
          type: boolean
          description: 'Whether it has far more edges inside its group than is usual there: a withinDegreeZ of at least 2.5.'
          readOnly: true
        isBroker:
          type: boolean
          description: 'Whether its edges spread over several groups: a participation above 0.62.'
          readOnly: true
        groupName:
          type: string
          description: 'The name that you gave its group, or null.'
          nullable: true
        certainty:
          type: number
          description: 'After a sample, the probability that it is in its group. Otherwise null.'
          format: double
          nullable: true
      additionalProperties: false
      description: 'Where a node stands among the groups, after Guimerà and Amaral (Nature 433, 895). Directions and weights are ignored.'
    NodesResponse:
      required:
        - level
        - nodes
      type: object
      properties:
        level:
          type: integer
          description: 'The level, where 1 groups the nodes, or 0 for the communities.'
          format: int32
        nodes:
          type: array
          items:
            $ref: '#/components/schemas/NodePosition'
          description: 'The nodes, in their order.'
      additionalProperties: false
      description: 'The position of each node among the groups of a level, or among the communities.'
    NumberSummary:
      required:
        - count
        - group
        - maximum
        - mean
        - median
        - minimum
      type: object
      properties:
        group:
          type: integer
          description: The group.
          format: int32
        count:
          type: integer
          description: How many of its nodes have a number.
          format: int32
        mean:
          type: number
          description: Their mean.
          format: double
        minimum:
          type: number
          description: The least.
          format: double
        median:
          type: number
          description: The middle one.
          format: double
        maximum:
          type: number
          description: The greatest.
          format: double
      additionalProperties: false
      description: The numbers of one group's nodes.
    OptionsResponse:
      required:
        - effort
        - maxGroups
        - minGroups
        - nested
        - relativeWeights
        - restarts
        - seed
        - separateDegrees
        - startFrom
        - structure
        - threads
        - timeLimitSeconds
        - useLayers
        - useTimes
        - useTypes
        - useWeights
        - weightCuts
      type: object
      properties:
        nested:
          type: boolean
          description: 'Whether groups are themselves grouped. A flat model has one level, and cannot resolve more than about √N groups.'
        useWeights:
          type: boolean
          description: 'Whether the weights of edges help to show the groups. They are sorted into bins, so only their order matters.'
        weightCuts:
          type: array
          items:
            type: number
            format: double
          description: 'The weights at which one bin ends and the next begins, in ascending order. An empty list makes one bin. By default the description length chooses, and the result gives its choice.'
          nullable: true
        useLayers:
          type: boolean
          description: Whether the edges of each layer follow a pattern of their own between the groups.
        useTypes:
          type: boolean
          description: 'Whether nodes of different types, such as the two sides of a two-mode network, are kept in different groups.'
        separateDegrees:
          type: boolean
          description: 'Whether a node has a degree of its own in each layer, period and bin of weight. By default the description length chooses, and the result gives its choice.'
          nullable: true
        structure:
          enum:
            - blocks
            - communities
          type: string
          description: "What the groups are: blocks link alike in any pattern, and communities link to each other. Communities are found much faster,\nhave one level, and are only for a fit or a score. A result of blocks gives its communities too."
        relativeWeights:
          type: boolean
          description: "With useWeights, whether each weight is taken relative to what the sizes of its two ends would give, as suits trade, migration and\ncounts of words. It then becomes a percentile, from 0 to 99, among the edges between nodes of like sizes, and so do the cuts."
        useTimes:
          type: boolean
          description: 'Whether time is cut into periods, each with a pattern of its own between the groups. A tie that lasts counts once.'
        window:
          description: "With useTimes, the step of time: a number, or a duration such as P1Y or PT1H. By default each distinct time is a window,\nunless they are over 200. The result then gives the window that was chosen."
        timeCuts:
          type: array
          items:
            type: number
            format: double
          description: "The times at which one period ends and the next begins, in ascending order. Dates are seconds since 1970.\nBy default the description length chooses, and the result gives its choice."
          nullable: true
        model:
          enum:
            - dc-hyperprior
            - ndc
            - dc-uniform
            - dc-hyperprior-joint
            - null
          type: string
          description: The prior on degrees. A comparison has models instead.
          nullable: true
          readOnly: true
        models:
          type: array
          items:
            enum:
              - dc-hyperprior
              - ndc
              - dc-uniform
              - dc-hyperprior-joint
            type: string
            description: 'What the model assumes about the degrees within a group: the prior P(k | e, b).'
          description: The models of a comparison.
          nullable: true
          readOnly: true
        evidence:
          type: boolean
          description: Whether a comparison samples too.
          nullable: true
          readOnly: true
        seed:
          type: integer
          description: 'The seed, as given or chosen.'
          format: int64
          readOnly: true
        effort:
          enum:
            - balanced
            - fast
            - thorough
          type: string
          description: How hard each restart searches.
          readOnly: true
        restarts:
          type: integer
          description: The number of independent searches.
          format: int32
          readOnly: true
        minGroups:
          type: integer
          description: The fewest groups of a fit.
          format: int32
          readOnly: true
        maxGroups:
          type: integer
          description: 'The most groups of a fit, or null for no limit.'
          format: int32
          nullable: true
          readOnly: true
        precision:
          type: number
          description: 'The precision to which a job samples, if it was given one.'
          format: double
          nullable: true
          readOnly: true
        chains:
          type: integer
          description: 'The number of chains, in a job that samples without a precision.'
          format: int32
          nullable: true
          readOnly: true
        samples:
          type: integer
          description: The draws of each chain.
          format: int32
          nullable: true
          readOnly: true
        burnIn:
          type: integer
          description: The sweeps that each chain discards first.
          format: int32
          nullable: true
          readOnly: true
        thin:
          type: integer
          description: The sweeps from one draw to the next.
          format: int32
          nullable: true
          readOnly: true
        beta:
          type: number
          description: The inverse temperature.
          format: double
          nullable: true
          readOnly: true
        keepSamples:
          type: boolean
          description: Whether every draw is kept.
          nullable: true
          readOnly: true
        keepGroups:
          type: boolean
          description: True if a fit keeps the groups of its start.
          readOnly: true
        top:
          type: integer
          description: The length of a prediction's lists.
          format: int32
          nullable: true
          readOnly: true
        threads:
          type: integer
          description: 'The most threads at once, or null for a fair share of each worker''s.'
          format: int32
          nullable: true
          readOnly: true
        timeLimitSeconds:
          type: number
          description: 'The time limit, or null for none.'
          format: double
          nullable: true
          readOnly: true
        startFrom:
          type: string
          description: 'The job from whose hierarchy it began, or null.'
          format: uuid
          nullable: true
          readOnly: true
      additionalProperties: false
      description: 'A job''s options, without those of other kinds of job, and without the levels and pairs that it was given.'
    PairMarginal:
      required:
        - first
        - joint
        - second
        - standardError
        - together
      type: object
      properties:
        first:
          type: string
          description: The name of the earlier node.
        second:
          type: string
          description: The name of the later node.
        joint:
          type: array
          items:
            $ref: '#/components/schemas/GroupPairProbability'
          description: 'The pairs of groups in which they were seen, the most probable first.'
        together:
          type: number
          description: 'The probability that they share a group, or null if the run had no draws.'
          format: double
          nullable: true
        standardError:
          type: number
          description: 'Its standard error, or null if fewer than two chains had draws.'
          format: double
          nullable: true
      additionalProperties: false
      description: The groups of two adjacent nodes.
    PartitionResponse:
      required:
        - levels
        - memberships
        - nodes
      type: object
      properties:
        nodes:
          type: array
          items:
            type: string
          description: The names of the nodes.
        levels:
          type: array
          items:
            type: array
            items:
              type: integer
              format: int32
          description: 'A group for each node, then a group for each of those groups, and so on: graph-tool''s bs.'
        memberships:
          type: array
          items:
            type: array
            items:
              type: integer
              format: int32
          description: 'For each level, the group of each node.'
        community:
          type: array
          items:
            type: integer
            format: int32
          description: 'With by=communities, the community of each node, or -1 for a node in none.'
          nullable: true
        groupNames:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: string
          description: 'If you named some groups: for level1, community and the like, the name of each by its number.'
          nullable: true
        certainty:
          type: array
          items:
            type: number
            format: double
          description: 'If asked for, the share of a sample''s draws in which each node was in its level-1 group.'
          nullable: true
        attributes:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
              nullable: true
          description: 'If asked for, each attribute''s value for each node, as text or null.'
          nullable: true
      additionalProperties: false
      description: 'The groups of every level, numbered from 0.'
    Partner:
      required:
        - chanceShare
        - group
        - share
      type: object
      properties:
        group:
          type: integer
          description: Its number.
          format: int32
        share:
          type: number
          description: The share of the first group's edge ends that lead to it.
          format: double
        chanceShare:
          type: number
          description: That share by chance.
          format: double
      additionalProperties: false
      description: Another group with which a group has edges.
    PeriodOverview:
      required:
        - bitsSaved
        - count
        - summary
      type: object
      properties:
        count:
          type: integer
          description: The number of periods.
          format: int32
        bitsSaved:
          type: array
          items:
            type: number
            format: double
          description: What each of timeCuts saves.
        summary:
          type: string
          description: 'What changed, and when.'
      additionalProperties: false
      description: The periods in a few numbers. The route periods has their communities.
    PeriodResponse:
      required:
        - count
        - edgeCount
        - from
        - membership
        - to
      type: object
      properties:
        from:
          description: 'The start of its first window: a number or a date, as the times are.'
        to:
          description: The time of its last edge.
        edgeCount:
          type: integer
          description: 'Its edges, lasting and repeated ones included.'
          format: int32
        count:
          type: integer
          description: The number of its communities.
          format: int32
        membership:
          type: array
          items:
            type: integer
            format: int32
          description: 'Each node''s community, whose number carries over from the period before, or -1 for a node in none.'
      additionalProperties: false
      description: A span of time in which the edges follow one pattern.
    PeriodsResponse:
      required:
        - changes
        - nodes
        - periods
        - summary
      type: object
      properties:
        summary:
          type: string
          description: 'The finding in plain sentences, with a line for each change.'
        nodes:
          type: array
          items:
            type: string
          description: 'The names of the nodes, in the order of each membership.'
        periods:
          type: array
          items:
            $ref: '#/components/schemas/PeriodResponse'
          description: 'The periods, from the earliest.'
        changes:
          type: array
          items:
            $ref: '#/components/schemas/ChangeResponse'
          description: One for each period after the first.
      additionalProperties: false
      description: The periods of a job that used times.
    PosteriorSummary:
      required:
        - diagnostics
        - draws
        - evidence
        - groupCounts
        - meanBits
        - stability
      type: object
      properties:
        draws:
          type: integer
          description: 'The draws of all chains together. A run that was cut short may have none: its distributions are then empty, and its means are those of the best hierarchy.'
          format: int32
        meanBits:
          type: number
          description: Their mean description length.
          format: double
        groupCounts:
          type: array
          items:
            $ref: '#/components/schemas/GroupCountSummary'
          description: 'The number of groups at each level. Above its top, a draw counts as having one group.'
        evidence:
          oneOf:
            - $ref: '#/components/schemas/Evidence'
            - enum:
                - null
              type: object
              nullable: true
          description: 'Estimates of the evidence, or null unless β was 1 and there are draws.'
          nullable: true
        diagnostics:
          allOf:
            - $ref: '#/components/schemas/Diagnostics'
          description: Whether the chains can be trusted.
        stability:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
              nullable: true
          description: "For each level and each group of the best hierarchy: the probability that two of its nodes share a group in a draw.\nIt is null for a group of one node, and as a whole if there are no draws to tell by."
          nullable: true
      additionalProperties: false
      description: The posterior in a few numbers.
    PredictRequest:
      type: object
      properties:
        nested:
          type: boolean
          description: 'Whether groups are themselves grouped. A flat model has one level, and cannot resolve more than about √N groups.'
          default: true
        useWeights:
          type: boolean
          description: 'Whether the weights of edges help to show the groups. They are sorted into bins, so only their order matters.'
          default: false
        weightCuts:
          type: array
          items:
            type: number
            format: double
          description: 'The weights at which one bin ends and the next begins, in ascending order. An empty list makes one bin. By default the description length chooses, and the result gives its choice.'
          nullable: true
        useLayers:
          type: boolean
          description: Whether the edges of each layer follow a pattern of their own between the groups.
          default: false
        useTypes:
          type: boolean
          description: 'Whether nodes of different types, such as the two sides of a two-mode network, are kept in different groups.'
          default: false
        separateDegrees:
          type: boolean
          description: 'Whether a node has a degree of its own in each layer, period and bin of weight. By default the description length chooses, and the result gives its choice.'
          nullable: true
        structure:
          enum:
            - blocks
            - communities
          type: string
          description: "What the groups are: blocks link alike in any pattern, and communities link to each other. Communities are found much faster,\nhave one level, and are only for a fit or a score. A result of blocks gives its communities too."
          default: blocks
        relativeWeights:
          type: boolean
          description: "With useWeights, whether each weight is taken relative to what the sizes of its two ends would give, as suits trade, migration and\ncounts of words. It then becomes a percentile, from 0 to 99, among the edges between nodes of like sizes, and so do the cuts."
          default: false
        useTimes:
          type: boolean
          description: 'Whether time is cut into periods, each with a pattern of its own between the groups. A tie that lasts counts once.'
          default: false
        window:
          description: "With useTimes, the step of time: a number, or a duration such as P1Y or PT1H. By default each distinct time is a window,\nunless they are over 200. The result then gives the window that was chosen."
        timeCuts:
          type: array
          items:
            type: number
            format: double
          description: "The times at which one period ends and the next begins, in ascending order. Dates are seconds since 1970.\nBy default the description length chooses, and the result gives its choice."
          nullable: true
        seed:
          type: integer
          description: 'Any 64-bit integer. It fixes the result, whatever the number of threads or workers. By default one is chosen and reported.'
          format: int64
          nullable: true
        effort:
          enum:
            - balanced
            - fast
            - thorough
          type: string
          description: How hard each restart searches.
          default: balanced
        restarts:
          maximum: 1000
          minimum: 1
          type: integer
          description: 'The number of independent searches, of which the best is kept. By default 1; in a comparison 4; in a sample at least one for each chain.'
          format: int32
          nullable: true
        minGroups:
          maximum: 2147483647
          minimum: 1
          type: integer
          description: 'The fewest groups at the lowest level, at most the number of nodes. It binds fits, not the chains that start from them.'
          format: int32
          default: 1
        maxGroups:
          maximum: 2147483647
          minimum: 1
          type: integer
          description: 'The most groups at the lowest level. It binds fits, not the chains that start from them. By default there is no limit.'
          format: int32
          nullable: true
        threads:
          maximum: 1024
          minimum: 1
          type: integer
          description: 'The most threads at once, over all workers; in a comparison, for each model. By default, a fair share of each worker''s.'
          format: int32
          nullable: true
        timeLimitSeconds:
          maximum: 2592000
          minimum: 0.001
          type: number
          description: 'Ends the job this long after its start, with the best so far and a warning; in a comparison, each model''s job. By default there is no limit.'
          format: double
          nullable: true
        startFrom:
          type: string
          description: 'The id of a finished job, on this network or another, from whose hierarchy to begin. Nodes are matched by name. By default the job begins afresh.'
          format: uuid
          nullable: true
        levels:
          type: array
          items:
            type: array
            items:
              type: integer
              format: int32
          description: 'A hierarchy from which to begin, in the form that partition gives. By default the job begins afresh.'
          nullable: true
        levelNodes:
          type: array
          items:
            type: string
          description: 'The names of the nodes of levels, as partition gives them, by which they are matched. By default they are the network''s, in its order.'
          nullable: true
        name:
          type: string
          description: 'A name of up to 200 characters, by which to find the job again on a service. By default it has none.'
          nullable: true
        tags:
          type: object
          additionalProperties:
            type: string
            nullable: true
          description: 'Up to 32 tags, each a key and a value, by which to find the job again on a service. By default it has none.'
          nullable: true
        model:
          enum:
            - dc-hyperprior
            - ndc
            - dc-uniform
            - dc-hyperprior-joint
          type: string
          description: The prior on degrees.
          default: dc-hyperprior
        top:
          maximum: 100000
          minimum: 1
          type: integer
          description: The length of the lists of missing and of doubtful edges.
          format: int32
          default: 1000
        pairs:
          type: array
          items:
            type: array
            items:
              type: string
          description: 'Up to 1,000,000 pairs to score, joined or not, each as the names of its source and its target. By default there are none.'
          nullable: true
      additionalProperties: false
      description: What to predict. Every field is optional.
      example:
        top: 100
        seed: 1
    PredictionBaseline:
      required:
        - auc
        - name
        - precision
      type: object
      properties:
        name:
          type: string
          description: 'resource-allocation, the sum of 1/degree over shared neighbours, or degree-product. In a two-mode network, three-step-paths replaces the first.'
        auc:
          type: number
          description: Its AUC on the same hidden edges.
          format: double
        precision:
          type: number
          description: The share of hidden edges at the top of its list.
          format: double
      additionalProperties: false
      description: The better of two rules that need no model.
    PredictionValidation:
      required:
        - auc
        - aucStandardError
        - baseline
        - betterThanChance
        - chancePrecision
        - hiddenEdges
        - precision
        - signals
        - top
      type: object
      properties:
        auc:
          type: number
          description: The chance that a hidden edge scores higher than an absent pair. Guessing gives 0.5.
          format: double
        aucStandardError:
          type: number
          description: 'The standard error of the AUC, from the number of pairs in the test.'
          format: double
        betterThanChance:
          type: boolean
          description: 'Whether the AUC is clearly above 0.5. If not, the lists mean nothing.'
        hiddenEdges:
          type: integer
          description: The number of hidden edges behind the AUC.
          format: int32
        top:
          type: integer
          description: 'The length of the list in each test: top, or the number of edges that it hid if that is less.'
          format: int32
        precision:
          type: number
          description: The share of that list that was hidden edges.
          format: double
        chancePrecision:
          type: number
          description: The share that a list drawn at random would have.
          format: double
        baseline:
          allOf:
            - $ref: '#/components/schemas/PredictionBaseline'
          description: The same test of a simple rule.
        signals:
          type: array
          items:
            $ref: '#/components/schemas/SignalContribution'
          description: What each signal contributed.
      additionalProperties: false
      description: How well a prediction found edges that it had hidden from itself. None of them had a part in weighing the signals.
    PreviewResponse:
      required:
        - alternatives
        - attributes
        - columns
        - directed
        - distinctWeights
        - edgeCount
        - firstEdges
        - firstWeights
        - format
        - hasTimes
        - hasWeights
        - isolatedNodes
        - keyColumn
        - layerColumn
        - layerCount
        - layers
        - name
        - nodeColumns
        - nodeCount
        - parallelEdges
        - selfLoops
        - sourceColumn
        - targetColumn
        - timeColumn
        - typeCount
        - types
        - warnings
        - weightColumn
      type: object
      properties:
        name:
          type: string
          description: The network's label.
        format:
          type: string
          description: 'The format of its file, or generated.'
        directed:
          type: boolean
          description: Whether its edges have a direction.
        nodeCount:
          type: integer
          description: The number of nodes.
          format: int32
        edgeCount:
          type: integer
          description: 'The number of edges, each parallel edge counted.'
          format: int32
        selfLoops:
          type: integer
          description: The edges from a node to itself.
          format: int32
        parallelEdges:
          type: integer
          description: The edges that repeat an earlier one.
          format: int32
        isolatedNodes:
          type: integer
          description: The nodes that no edge touches.
          format: int32
        hasWeights:
          type: boolean
          description: Whether its edges have weights.
          readOnly: true
        distinctWeights:
          type: integer
          description: 'The number of different weights, or 0 if there are none.'
          format: int32
        hasTimes:
          type: boolean
          description: Whether its edges have times.
        layerCount:
          type: integer
          description: 'The number of layers, or 0 if there are none.'
          format: int32
          readOnly: true
        layers:
          type: array
          items:
            type: string
          description: 'The names of its layers, which are kinds of edge.'
        typeCount:
          type: integer
          description: 'The number of types of node, or 0 if there are none.'
          format: int32
          readOnly: true
        types:
          type: array
          items:
            type: string
          description: 'The names of its types of node, such as the sides of a two-mode network.'
        attributes:
          type: array
          items:
            type: string
          description: The names of its nodes' attributes.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Each guess that was made in reading it, and each change to the data.'
        columns:
          type: array
          items:
            type: string
          description: 'The columns of a table of edges, each by its name or its position from 1. Empty for other files.'
          readOnly: true
        sourceColumn:
          type: string
          description: The column at which edges start.
          nullable: true
          readOnly: true
        targetColumn:
          type: string
          description: The column at which edges end.
          nullable: true
          readOnly: true
        weightColumn:
          type: string
          description: 'The column that holds weights, if any does.'
          nullable: true
          readOnly: true
        layerColumn:
          type: string
          description: 'The column that holds layers, if any does.'
          nullable: true
          readOnly: true
        timeColumn:
          type: string
          description: 'The column that holds times, if any does.'
          nullable: true
          readOnly: true
        nodeColumns:
          type: array
          items:
            type: string
          description: 'The columns of the table of nodes, if one was joined.'
          readOnly: true
        keyColumn:
          type: string
          description: The one of those that names the nodes.
          nullable: true
          readOnly: true
        firstEdges:
          type: array
          items:
            type: array
            items:
              type: string
          description: 'The first 20 edges, each as the names of its source and its target.'
          readOnly: true
        firstWeights:
          type: array
          items:
            type: number
            format: double
          description: 'The weights of those edges, if the network has any.'
          nullable: true
          readOnly: true
        alternatives:
          type: array
          items:
            $ref: '#/components/schemas/AlternativeResponse'
          description: 'Other ways to read the file, for which the evidence was nearly as good.'
          readOnly: true
      additionalProperties: false
      description: How a file would be read.
    Problem:
      required:
        - code
        - detail
        - instance
        - status
        - title
        - type
      type: object
      properties:
        type:
          type: string
          description: Always about:blank. The code tells problems apart.
        title:
          type: string
          description: The name of the HTTP status.
        status:
          type: integer
          description: The HTTP status.
          format: int32
        code:
          type: string
          description: 'A stable name for programs, such as unknown-field.'
        detail:
          type: string
          description: The cause and the cure.
        instance:
          type: string
          description: The path that was asked for.
      additionalProperties: false
      description: 'An error, as RFC 9457 problem details.'
    ResultResponse:
      required:
        - descriptionLength
        - groupCounts
        - hasStructure
        - headline
        - kind
        - leadsWithCommunities
        - model
        - nested
        - oneGroupBits
        - relativeWeights
        - restartBits
        - seed
        - separateDegrees
        - structure
        - summary
        - useLayers
        - useTimes
        - useTypes
        - useWeights
        - warnings
        - weightCuts
      type: object
      properties:
        nested:
          type: boolean
          description: 'Whether groups are themselves grouped. A flat model has one level, and cannot resolve more than about √N groups.'
        useWeights:
          type: boolean
          description: 'Whether the weights of edges help to show the groups. They are sorted into bins, so only their order matters.'
        weightCuts:
          type: array
          items:
            type: number
            format: double
          description: 'The weights at which one bin ends and the next begins, in ascending order. An empty list makes one bin. By default the description length chooses, and the result gives its choice.'
          nullable: true
        useLayers:
          type: boolean
          description: Whether the edges of each layer follow a pattern of their own between the groups.
        useTypes:
          type: boolean
          description: 'Whether nodes of different types, such as the two sides of a two-mode network, are kept in different groups.'
        separateDegrees:
          type: boolean
          description: 'Whether a node has a degree of its own in each layer, period and bin of weight. By default the description length chooses, and the result gives its choice.'
          nullable: true
        structure:
          enum:
            - blocks
            - communities
          type: string
          description: "What the groups are: blocks link alike in any pattern, and communities link to each other. Communities are found much faster,\nhave one level, and are only for a fit or a score. A result of blocks gives its communities too."
        relativeWeights:
          type: boolean
          description: "With useWeights, whether each weight is taken relative to what the sizes of its two ends would give, as suits trade, migration and\ncounts of words. It then becomes a percentile, from 0 to 99, among the edges between nodes of like sizes, and so do the cuts."
        useTimes:
          type: boolean
          description: 'Whether time is cut into periods, each with a pattern of its own between the groups. A tie that lasts counts once.'
        window:
          description: "With useTimes, the step of time: a number, or a duration such as P1Y or PT1H. By default each distinct time is a window,\nunless they are over 200. The result then gives the window that was chosen."
        timeCuts:
          type: array
          items:
            type: number
            format: double
          description: "The times at which one period ends and the next begins, in ascending order. Dates are seconds since 1970.\nBy default the description length chooses, and the result gives its choice."
          nullable: true
        kind:
          enum:
            - fit
            - sample
            - predict
          type: string
          description: The kind of job.
        model:
          enum:
            - dc-hyperprior
            - ndc
            - dc-uniform
            - dc-hyperprior-joint
          type: string
          description: The prior on degrees.
        seed:
          type: integer
          description: The seed that repeats this result.
          format: int64
        groupCounts:
          type: array
          items:
            type: integer
            format: int32
          description: 'The number of groups at each level, from the lowest.'
        descriptionLength:
          allOf:
            - $ref: '#/components/schemas/DescriptionLengthResponse'
          description: The description length. Shorter is better.
        oneGroupBits:
          type: number
          description: 'The description length with no structure, under the same model: one group, or one for each type.'
          format: double
        restartBits:
          type: array
          items:
            type: number
            format: double
          description: The description length that each restart reached.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: What you should know about this result.
        posterior:
          oneOf:
            - $ref: '#/components/schemas/PosteriorSummary'
            - enum:
                - null
              type: object
              nullable: true
          description: What the chains saw. Only a sample has it.
          nullable: true
        headline:
          type: string
          description: 'The finding in a few words, as a title.'
          readOnly: true
        summary:
          type: string
          description: 'The finding in plain sentences, with a line for each subject.'
          readOnly: true
        communities:
          oneOf:
            - $ref: '#/components/schemas/CommunityOverview'
            - enum:
                - null
              type: object
              nullable: true
          description: The communities of a fit or a sample. Above 20 million edges and nodes they are found only when their own route is asked.
          nullable: true
        periods:
          oneOf:
            - $ref: '#/components/schemas/PeriodOverview'
            - enum:
                - null
              type: object
              nullable: true
          description: 'With useTimes, the periods of a fit or a sample. The same limit on size holds.'
          nullable: true
        leadsWithCommunities:
          type: boolean
          description: "Whether the summary leads with the communities. They must be supported. If none is distinct, they must also beat this result's\noneGroupBits, which with weights or layers can be far below their own."
          readOnly: true
        verdict:
          type: string
          description: 'How well a prediction did in its test of itself, in words.'
          nullable: true
        validation:
          oneOf:
            - $ref: '#/components/schemas/PredictionValidation'
            - enum:
                - null
              type: object
              nullable: true
          description: 'The figures of that test. A prediction that was not tested has none, and a warning says why.'
          nullable: true
        hasStructure:
          type: boolean
          description: 'Whether there are groups: more than one or, with useTypes, more than one for each type.'
          readOnly: true
        types:
          type: array
          items:
            $ref: '#/components/schemas/TypeGroups'
          description: 'With useTypes, the groups of each type of node.'
          nullable: true
        chosen:
          type: array
          items:
            type: string
          description: 'With useWeights, useLayers or useTimes, those of weightCuts, timeCuts and separateDegrees that the description length chose.'
          nullable: true
        bitsFromWeights:
          type: number
          description: 'With useWeights, how many more bits the groups save than they would without the weights.'
          format: double
          nullable: true
        weightsBearOnGroups:
          type: boolean
          description: 'With useWeights, whether there are groups that save at least a bit, and the weights add at least that.'
          nullable: true
          readOnly: true
        bitsFromLayers:
          type: number
          description: 'With useLayers, how many more bits the groups save than they would without the layers. It can be negative.'
          format: double
          nullable: true
        layersBearOnGroups:
          type: boolean
          description: 'With useLayers, the same for the layers.'
          nullable: true
          readOnly: true
      additionalProperties: false
      description: 'The result of a fit, a sample or a prediction, whose fields describe the best hierarchy that it saw.'
    SampleRequest:
      type: object
      properties:
        nested:
          type: boolean
          description: 'Whether groups are themselves grouped. A flat model has one level, and cannot resolve more than about √N groups.'
          default: true
        useWeights:
          type: boolean
          description: 'Whether the weights of edges help to show the groups. They are sorted into bins, so only their order matters.'
          default: false
        weightCuts:
          type: array
          items:
            type: number
            format: double
          description: 'The weights at which one bin ends and the next begins, in ascending order. An empty list makes one bin. By default the description length chooses, and the result gives its choice.'
          nullable: true
        useLayers:
          type: boolean
          description: Whether the edges of each layer follow a pattern of their own between the groups.
          default: false
        useTypes:
          type: boolean
          description: 'Whether nodes of different types, such as the two sides of a two-mode network, are kept in different groups.'
          default: false
        separateDegrees:
          type: boolean
          description: 'Whether a node has a degree of its own in each layer, period and bin of weight. By default the description length chooses, and the result gives its choice.'
          nullable: true
        structure:
          enum:
            - blocks
            - communities
          type: string
          description: "What the groups are: blocks link alike in any pattern, and communities link to each other. Communities are found much faster,\nhave one level, and are only for a fit or a score. A result of blocks gives its communities too."
          default: blocks
        relativeWeights:
          type: boolean
          description: "With useWeights, whether each weight is taken relative to what the sizes of its two ends would give, as suits trade, migration and\ncounts of words. It then becomes a percentile, from 0 to 99, among the edges between nodes of like sizes, and so do the cuts."
          default: false
        useTimes:
          type: boolean
          description: 'Whether time is cut into periods, each with a pattern of its own between the groups. A tie that lasts counts once.'
          default: false
        window:
          description: "With useTimes, the step of time: a number, or a duration such as P1Y or PT1H. By default each distinct time is a window,\nunless they are over 200. The result then gives the window that was chosen."
        timeCuts:
          type: array
          items:
            type: number
            format: double
          description: "The times at which one period ends and the next begins, in ascending order. Dates are seconds since 1970.\nBy default the description length chooses, and the result gives its choice."
          nullable: true
        seed:
          type: integer
          description: 'Any 64-bit integer. It fixes the result, whatever the number of threads or workers. By default one is chosen and reported.'
          format: int64
          nullable: true
        effort:
          enum:
            - balanced
            - fast
            - thorough
          type: string
          description: How hard each restart searches.
          default: balanced
        restarts:
          maximum: 1000
          minimum: 1
          type: integer
          description: 'The number of independent searches, of which the best is kept. By default 1; in a comparison 4; in a sample at least one for each chain.'
          format: int32
          nullable: true
        minGroups:
          maximum: 2147483647
          minimum: 1
          type: integer
          description: 'The fewest groups at the lowest level, at most the number of nodes. It binds fits, not the chains that start from them.'
          format: int32
          default: 1
        maxGroups:
          maximum: 2147483647
          minimum: 1
          type: integer
          description: 'The most groups at the lowest level. It binds fits, not the chains that start from them. By default there is no limit.'
          format: int32
          nullable: true
        threads:
          maximum: 1024
          minimum: 1
          type: integer
          description: 'The most threads at once, over all workers; in a comparison, for each model. By default, a fair share of each worker''s.'
          format: int32
          nullable: true
        timeLimitSeconds:
          maximum: 2592000
          minimum: 0.001
          type: number
          description: 'Ends the job this long after its start, with the best so far and a warning; in a comparison, each model''s job. By default there is no limit.'
          format: double
          nullable: true
        startFrom:
          type: string
          description: 'The id of a finished job, on this network or another, from whose hierarchy to begin. Nodes are matched by name. By default the job begins afresh.'
          format: uuid
          nullable: true
        levels:
          type: array
          items:
            type: array
            items:
              type: integer
              format: int32
          description: 'A hierarchy from which to begin, in the form that partition gives. By default the job begins afresh.'
          nullable: true
        levelNodes:
          type: array
          items:
            type: string
          description: 'The names of the nodes of levels, as partition gives them, by which they are matched. By default they are the network''s, in its order.'
          nullable: true
        name:
          type: string
          description: 'A name of up to 200 characters, by which to find the job again on a service. By default it has none.'
          nullable: true
        tags:
          type: object
          additionalProperties:
            type: string
            nullable: true
          description: 'Up to 32 tags, each a key and a value, by which to find the job again on a service. By default it has none.'
          nullable: true
        precision:
          maximum: 0.5
          minimum: 0.005
          type: number
          description: "Runs until 99% of the linked pairs have at most this standard error on their probability of sharing a group, or until\nthe time limit. In a two-mode network it holds for the nodes' probabilities of their groups.\n0.05 suits most uses. The service then chooses the chains and their lengths, so leave out the fields for those."
          format: double
          nullable: true
        chains:
          maximum: 64
          minimum: 1
          type: integer
          description: The number of independent chains. It takes two to judge convergence.
          format: int32
          default: 4
        samples:
          maximum: 1000000
          minimum: 1
          type: integer
          description: The draws of each chain. By default fewer on larger networks; the job's options show how many.
          format: int32
          nullable: true
        burnIn:
          maximum: 10000000
          minimum: 0
          type: integer
          description: The sweeps that each chain discards first. By default in proportion to those that follow.
          format: int32
          nullable: true
        thin:
          maximum: 100000
          minimum: 1
          type: integer
          description: The sweeps from one draw to the next. By default fewer on larger networks.
          format: int32
          nullable: true
        beta:
          maximum: 1000000000
          minimum: 0
          type: number
          description: The inverse temperature. Only 1 gives the posterior and its evidence.
          format: double
          default: 1
        keepSamples:
          type: boolean
          description: 'Whether to keep the hierarchy of every draw, for the route samples. Marginals do not need them.'
          default: false
        model:
          enum:
            - dc-hyperprior
            - ndc
            - dc-uniform
            - dc-hyperprior-joint
          type: string
          description: The prior on degrees.
          default: dc-hyperprior
      additionalProperties: false
      description: 'What to sample. Every field is optional. Without startFrom or levels, each chain starts from a fit of its own.'
      example:
        model: dc-hyperprior
        precision: 0.05
        seed: 1
    ScoreRequest:
      type: object
      properties:
        nested:
          type: boolean
          description: 'Whether groups are themselves grouped. A flat model has one level, and cannot resolve more than about √N groups.'
          default: true
        useWeights:
          type: boolean
          description: 'Whether the weights of edges help to show the groups. They are sorted into bins, so only their order matters.'
          default: false
        weightCuts:
          type: array
          items:
            type: number
            format: double
          description: 'The weights at which one bin ends and the next begins, in ascending order. An empty list makes one bin. By default the description length chooses, and the result gives its choice.'
          nullable: true
        useLayers:
          type: boolean
          description: Whether the edges of each layer follow a pattern of their own between the groups.
          default: false
        useTypes:
          type: boolean
          description: 'Whether nodes of different types, such as the two sides of a two-mode network, are kept in different groups.'
          default: false
        separateDegrees:
          type: boolean
          description: 'Whether a node has a degree of its own in each layer, period and bin of weight. By default the description length chooses, and the result gives its choice.'
          nullable: true
        structure:
          enum:
            - blocks
            - communities
          type: string
          description: "What the groups are: blocks link alike in any pattern, and communities link to each other. Communities are found much faster,\nhave one level, and are only for a fit or a score. A result of blocks gives its communities too."
          default: blocks
        relativeWeights:
          type: boolean
          description: "With useWeights, whether each weight is taken relative to what the sizes of its two ends would give, as suits trade, migration and\ncounts of words. It then becomes a percentile, from 0 to 99, among the edges between nodes of like sizes, and so do the cuts."
          default: false
        useTimes:
          type: boolean
          description: 'Whether time is cut into periods, each with a pattern of its own between the groups. A tie that lasts counts once.'
          default: false
        window:
          description: "With useTimes, the step of time: a number, or a duration such as P1Y or PT1H. By default each distinct time is a window,\nunless they are over 200. The result then gives the window that was chosen."
        timeCuts:
          type: array
          items:
            type: number
            format: double
          description: "The times at which one period ends and the next begins, in ascending order. Dates are seconds since 1970.\nBy default the description length chooses, and the result gives its choice."
          nullable: true
        model:
          enum:
            - dc-hyperprior
            - ndc
            - dc-uniform
            - dc-hyperprior-joint
          type: string
          description: The prior on degrees.
          default: dc-hyperprior
        levels:
          type: array
          items:
            type: array
            items:
              type: integer
              format: int32
          description: "Required. A group for each node, in the order of the nodes; then a parent for each of those groups, and so on.\nGroup numbers need not be consecutive, and a missing top level is supplied."
          nullable: true
        levelNodes:
          type: array
          items:
            type: string
          description: 'The names of the nodes that the first of the levels is for, in any order. It must have every node of the network, and may have others.'
          nullable: true
      additionalProperties: false
      description: 'A partition to score, such as Leiden''s or a column of metadata.'
      example:
        model: dc-hyperprior
        nested: true
        levels:
          - 
            - 0
            - 0
            - 0
            - 0
            - 0
            - 0
            - 1
            - 1
            - 1
            - 1
            - 1
            - 1
    ScoreResponse:
      required:
        - descriptionLength
        - groupCounts
        - nested
        - relativeWeights
        - separateDegrees
        - structure
        - useLayers
        - useTimes
        - useTypes
        - useWeights
        - weightCuts
      type: object
      properties:
        nested:
          type: boolean
          description: 'Whether groups are themselves grouped. A flat model has one level, and cannot resolve more than about √N groups.'
        useWeights:
          type: boolean
          description: 'Whether the weights of edges help to show the groups. They are sorted into bins, so only their order matters.'
        weightCuts:
          type: array
          items:
            type: number
            format: double
          description: 'The weights at which one bin ends and the next begins, in ascending order. An empty list makes one bin. By default the description length chooses, and the result gives its choice.'
          nullable: true
        useLayers:
          type: boolean
          description: Whether the edges of each layer follow a pattern of their own between the groups.
        useTypes:
          type: boolean
          description: 'Whether nodes of different types, such as the two sides of a two-mode network, are kept in different groups.'
        separateDegrees:
          type: boolean
          description: 'Whether a node has a degree of its own in each layer, period and bin of weight. By default the description length chooses, and the result gives its choice.'
          nullable: true
        structure:
          enum:
            - blocks
            - communities
          type: string
          description: "What the groups are: blocks link alike in any pattern, and communities link to each other. Communities are found much faster,\nhave one level, and are only for a fit or a score. A result of blocks gives its communities too."
        relativeWeights:
          type: boolean
          description: "With useWeights, whether each weight is taken relative to what the sizes of its two ends would give, as suits trade, migration and\ncounts of words. It then becomes a percentile, from 0 to 99, among the edges between nodes of like sizes, and so do the cuts."
        useTimes:
          type: boolean
          description: 'Whether time is cut into periods, each with a pattern of its own between the groups. A tie that lasts counts once.'
        window:
          description: "With useTimes, the step of time: a number, or a duration such as P1Y or PT1H. By default each distinct time is a window,\nunless they are over 200. The result then gives the window that was chosen."
        timeCuts:
          type: array
          items:
            type: number
            format: double
          description: "The times at which one period ends and the next begins, in ascending order. Dates are seconds since 1970.\nBy default the description length chooses, and the result gives its choice."
          nullable: true
        groupCounts:
          type: array
          items:
            type: integer
            format: int32
          description: The number of groups at each level.
        descriptionLength:
          allOf:
            - $ref: '#/components/schemas/DescriptionLengthResponse'
          description: Its description length. Shorter is better.
      additionalProperties: false
      description: 'The score of a partition, with the model as it was used.'
    ServiceLimits:
      required:
        - jobMemoryBytes
        - maxBytes
        - maxEdges
        - maxNodes
        - queuedJobs
        - requestBytes
        - requestsPerSecond
        - retentionDays
        - storageBytes
        - tags
        - waitSeconds
      type: object
      properties:
        queuedJobs:
          type: integer
          description: The jobs that may be queued or running.
          format: int32
        storageBytes:
          type: integer
          description: 'The size of all networks and results, compressed.'
          format: int64
        jobMemoryBytes:
          type: integer
          description: The estimated memory of one job.
          format: int64
        requestBytes:
          type: integer
          description: The size of a JSON body.
          format: int32
        maxBytes:
          type: integer
          description: The size of an upload. A proxy in front may allow less.
          format: int64
        maxNodes:
          type: integer
          description: The nodes of a network.
          format: int32
        maxEdges:
          type: integer
          description: The edges of a network.
          format: int32
        requestsPerSecond:
          type: integer
          description: 'The rate of requests, or null for no limit.'
          format: int32
          nullable: true
        waitSeconds:
          type: integer
          description: How long an answer is held for a job to end.
          format: int32
        tags:
          type: integer
          description: The tags of a network or a job.
          format: int32
        retentionDays:
          type: number
          description: 'How long jobs are kept after they end, or null for ever.'
          format: double
          nullable: true
      additionalProperties: false
      description: What a service allows each owner.
    ServiceResponse:
      required:
        - limits
        - release
        - used
      type: object
      properties:
        release:
          type: string
          description: 'Its release, such as 0.2.0.'
        limits:
          allOf:
            - $ref: '#/components/schemas/ServiceLimits'
          description: Its limits.
        used:
          allOf:
            - $ref: '#/components/schemas/ServiceUse'
          description: What you have used of them.
      additionalProperties: false
      description: 'The service, as one owner sees it.'
    ServiceUse:
      required:
        - queuedJobs
        - storageBytes
      type: object
      properties:
        queuedJobs:
          type: integer
          description: The jobs that are queued or running.
          format: int32
        storageBytes:
          type: integer
          description: 'The size of all networks and results, compressed.'
          format: int64
      additionalProperties: false
      description: What an owner has used.
    SignalContribution:
      required:
        - aucAdded
        - aucAlone
        - name
      type: object
      properties:
        name:
          type: string
          description: 'block-model, degrees, shared-neighbours, three-step-paths, distance, surroundings or reciprocity.'
        aucAlone:
          type: number
          description: The AUC of this signal without the others.
          format: double
        aucAdded:
          type: number
          description: 'How much lower the AUC is without it. Near 0, the other signals say the same.'
          format: double
      additionalProperties: false
      description: What one signal does for the score.
    TraceResponse:
      required:
        - chains
      type: object
      properties:
        chains:
          type: array
          items:
            $ref: '#/components/schemas/ChainTrace'
          description: 'For each of the first 64 chains, the description length and the number of groups of each draw.'
      additionalProperties: false
      description: The course of the chains after their burn-in.
    TypeGroups:
      required:
        - groupCounts
        - name
        - nodeCount
      type: object
      properties:
        name:
          type: string
          description: The type.
        nodeCount:
          type: integer
          description: The number of its nodes.
          format: int32
        groupCounts:
          type: array
          items:
            type: integer
            format: int32
          description: The number of its groups at each level below the single top group.
      additionalProperties: false
      description: 'The groups of one type of node, such as one side of a two-mode network.'
    UploadNetworkResponse:
      required:
        - attributes
        - directed
        - distinctWeights
        - edgeCount
        - format
        - hasTimes
        - hasWeights
        - isolatedNodes
        - layerCount
        - layers
        - name
        - nodeCount
        - parallelEdges
        - selfLoops
        - typeCount
        - types
        - warnings
      type: object
      properties:
        name:
          type: string
          description: The network's label.
        format:
          type: string
          description: 'The format of its file, or generated.'
        directed:
          type: boolean
          description: Whether its edges have a direction.
        nodeCount:
          type: integer
          description: The number of nodes.
          format: int32
        edgeCount:
          type: integer
          description: 'The number of edges, each parallel edge counted.'
          format: int32
        selfLoops:
          type: integer
          description: The edges from a node to itself.
          format: int32
        parallelEdges:
          type: integer
          description: The edges that repeat an earlier one.
          format: int32
        isolatedNodes:
          type: integer
          description: The nodes that no edge touches.
          format: int32
        hasWeights:
          type: boolean
          description: Whether its edges have weights.
          readOnly: true
        distinctWeights:
          type: integer
          description: 'The number of different weights, or 0 if there are none.'
          format: int32
        hasTimes:
          type: boolean
          description: Whether its edges have times.
        layerCount:
          type: integer
          description: 'The number of layers, or 0 if there are none.'
          format: int32
          readOnly: true
        layers:
          type: array
          items:
            type: string
          description: 'The names of its layers, which are kinds of edge.'
        typeCount:
          type: integer
          description: 'The number of types of node, or 0 if there are none.'
          format: int32
          readOnly: true
        types:
          type: array
          items:
            type: string
          description: 'The names of its types of node, such as the sides of a two-mode network.'
        attributes:
          type: array
          items:
            type: string
          description: The names of its nodes' attributes.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Warning'
          description: 'Each guess that was made in reading it, and each change to the data.'
        id:
          type: string
          description: The network's id.
          format: uuid
          readOnly: true
        createdAt:
          type: string
          description: 'When it was stored, in UTC.'
          format: date-time
          readOnly: true
        tags:
          type: object
          additionalProperties:
            type: string
          description: 'Its tags, each a key and a value.'
          readOnly: true
        columns:
          type: array
          items:
            type: string
          description: 'The columns of a table of edges, each by its name or its position from 1. Empty for other files.'
          readOnly: true
        sourceColumn:
          type: string
          description: The column at which edges start.
          nullable: true
          readOnly: true
        targetColumn:
          type: string
          description: The column at which edges end.
          nullable: true
          readOnly: true
        weightColumn:
          type: string
          description: 'The column that holds weights, if any does.'
          nullable: true
          readOnly: true
        layerColumn:
          type: string
          description: 'The column that holds layers, if any does.'
          nullable: true
          readOnly: true
        timeColumn:
          type: string
          description: 'The column that holds times, if any does.'
          nullable: true
          readOnly: true
        nodeColumns:
          type: array
          items:
            type: string
          description: 'The columns of the table of nodes, if one was joined.'
          readOnly: true
        keyColumn:
          type: string
          description: The one of those that names the nodes.
          nullable: true
          readOnly: true
        firstEdges:
          type: array
          items:
            type: array
            items:
              type: string
          description: 'The first 20 edges, each as the names of its source and its target.'
          readOnly: true
        firstWeights:
          type: array
          items:
            type: number
            format: double
          description: 'The weights of those edges, if the network has any.'
          nullable: true
          readOnly: true
        alternatives:
          type: array
          items:
            $ref: '#/components/schemas/AlternativeResponse'
          description: 'Other ways to read the file, for which the evidence was nearly as good.'
          readOnly: true
      additionalProperties: false
      description: The fields of all the answers of UploadNetwork. Each status says which it has.
    ValueCount:
      required:
        - count
        - group
        - value
      type: object
      properties:
        group:
          type: integer
          description: The group.
          format: int32
        value:
          type: string
          description: The value.
        count:
          type: integer
          description: The number of its nodes with that value.
          format: int32
      additionalProperties: false
      description: One cell of the table of groups against values.
    Warning:
      required:
        - code
        - message
      type: object
      properties:
        code:
          type: string
          description: 'A stable name for programs, such as `direction-assumed`.'
        message:
          type: string
          description: 'What happened and what to do about it, in plain words.'
        cure:
          oneOf:
            - $ref: '#/components/schemas/Cure'
            - enum:
                - null
              type: object
              nullable: true
          description: 'The change of options that would mend it, if there is one.'
          nullable: true
      additionalProperties: false
      description: 'Something that the user should know: a guess, a change to their data, or a limit of a result.'
  securitySchemes:
    key:
      type: http
      description: 'Your key, if this service has keys.'
      scheme: bearer
security:
  - key: [ ]
  - { }
tags:
  - name: Networks
    description: 'Upload a network, and see how it was read.'
  - name: Jobs
    description: 'Fit, sample or compare in the background.'
  - name: Results
    description: 'What a job found. Until it has succeeded, these answer 409.'
  - name: Health
    description: 'The state of the service, and its limits.'
