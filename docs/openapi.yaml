openapi: 3.0.3
info:
  title: AirportOps API
  version: '1'
  description: 'Everything that a planner, a supervisor or an administrator does on
    the pages. Make a token on your account page, and send it as `Authorization: Token
    KEY`. Times are the airport''s own, with their UTC offset.'
paths:
  /api/v1/airports/:
    get:
      operationId: airports_list
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: Taken from `next`.
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 5000
          minimum: 1
          default: 500
      tags:
      - airports
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAirportList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    post:
      operationId: airports_create
      tags:
      - airports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AirportRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Airport'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/:
    get:
      operationId: airports_retrieve
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - airports
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Airport'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    put:
      operationId: airports_update
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - airports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AirportRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Airport'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    patch:
      operationId: airports_partial_update
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - airports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedAirportRequest'
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Airport'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/adjacency/:
    get:
      operationId: airports_adjacency_list
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: Taken from `next`.
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 5000
          minimum: 1
          default: 500
      - in: query
        name: search
        schema:
          type: string
          minLength: 1
          maxLength: 200
      tags:
      - adjacency
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAdjacencyList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    post:
      operationId: airports_adjacency_create
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - adjacency
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AdjacencyRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Adjacency'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/adjacency/{id}/:
    get:
      operationId: airports_adjacency_retrieve
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - adjacency
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Adjacency'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    put:
      operationId: airports_adjacency_update
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - adjacency
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AdjacencyRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Adjacency'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    patch:
      operationId: airports_adjacency_partial_update
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - adjacency
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedAdjacencyRequest'
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Adjacency'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    delete:
      operationId: airports_adjacency_destroy
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: revision
        schema:
          type: integer
        description: Rises with every change. Sending a stale one gets 409.
      tags:
      - adjacency
      security:
      - tokenAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/adjacency/import/:
    post:
      operationId: airports_adjacency_import_create
      description: Store all of a file or none of it. A 400 lists every fault.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - adjacency
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportSummary'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/aircraft-types/:
    get:
      operationId: airports_aircraft_types_list
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: Taken from `next`.
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 5000
          minimum: 1
          default: 500
      - in: query
        name: search
        schema:
          type: string
          minLength: 1
          maxLength: 200
      tags:
      - aircraft-types
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAircraftTypeList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    post:
      operationId: airports_aircraft_types_create
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - aircraft-types
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AircraftTypeRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AircraftType'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/aircraft-types/{id}/:
    get:
      operationId: airports_aircraft_types_retrieve
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[^\x00]+$
        required: true
      tags:
      - aircraft-types
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AircraftType'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    put:
      operationId: airports_aircraft_types_update
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[^\x00]+$
        required: true
      tags:
      - aircraft-types
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AircraftTypeRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AircraftType'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    patch:
      operationId: airports_aircraft_types_partial_update
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[^\x00]+$
        required: true
      tags:
      - aircraft-types
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedAircraftTypeRequest'
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AircraftType'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    delete:
      operationId: airports_aircraft_types_destroy
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[^\x00]+$
        required: true
      - in: query
        name: revision
        schema:
          type: integer
        description: Rises with every change. Sending a stale one gets 409.
      tags:
      - aircraft-types
      security:
      - tokenAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/closures/:
    get:
      operationId: airports_closures_list
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: Taken from `next`.
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 5000
          minimum: 1
          default: 500
      - in: query
        name: search
        schema:
          type: string
          minLength: 1
          maxLength: 200
      tags:
      - closures
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedClosureList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    post:
      operationId: airports_closures_create
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - closures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ClosureRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Closure'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/closures/{id}/:
    get:
      operationId: airports_closures_retrieve
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - closures
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Closure'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    put:
      operationId: airports_closures_update
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - closures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ClosureRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Closure'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    patch:
      operationId: airports_closures_partial_update
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - closures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedClosureRequest'
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Closure'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    delete:
      operationId: airports_closures_destroy
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: revision
        schema:
          type: integer
        description: Rises with every change. Sending a stale one gets 409.
      tags:
      - closures
      security:
      - tokenAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/closures/import/:
    post:
      operationId: airports_closures_import_create
      description: Store all of a file or none of it. A 400 lists every fault.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - closures
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportSummary'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/flights/:
    get:
      operationId: airports_flights_list
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: Taken from `next`.
      - in: query
        name: airline
        schema:
          type: string
          maxLength: 64
      - in: query
        name: cancelled
        schema:
          type: boolean
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: query
        name: date
        schema:
          type: string
          format: date
        description: On the ground on this day.
      - in: query
        name: link
        schema:
          enum:
          - registration
          - onward
          - inferred
          - arrival_only
          - departure_only
          - manual
          type: string
          minLength: 1
        description: |-
          * `registration` - By registration
          * `onward` - By onward flight
          * `inferred` - Inferred
          * `arrival_only` - No departure found
          * `departure_only` - No arrival found
          * `manual` - Linked by a planner
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 5000
          minimum: 1
          default: 500
      - in: query
        name: pinned
        schema:
          type: boolean
      - in: query
        name: search
        schema:
          type: string
          minLength: 1
          maxLength: 200
      tags:
      - flights
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFlightList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    post:
      operationId: airports_flights_create
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - flights
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FlightRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Flight'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/flights/{id}/:
    get:
      operationId: airports_flights_retrieve
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[^\x00]+$
        required: true
      tags:
      - flights
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Flight'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    put:
      operationId: airports_flights_update
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[^\x00]+$
        required: true
      tags:
      - flights
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FlightRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Flight'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    patch:
      operationId: airports_flights_partial_update
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[^\x00]+$
        required: true
      tags:
      - flights
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedFlightRequest'
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Flight'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    delete:
      operationId: airports_flights_destroy
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[^\x00]+$
        required: true
      - in: query
        name: revision
        schema:
          type: integer
        description: Rises with every change. Sending a stale one gets 409.
      tags:
      - flights
      security:
      - tokenAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/flights/import/:
    post:
      operationId: airports_flights_import_create
      description: Store all of a file or none of it. A 400 lists every fault.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - flights
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportSummary'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/gates/:
    get:
      operationId: airports_gates_list
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: Taken from `next`.
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: query
        name: contact
        schema:
          type: boolean
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 5000
          minimum: 1
          default: 500
      - in: query
        name: search
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: size
        schema:
          type: string
          maxLength: 1
      - in: query
        name: terminal
        schema:
          type: string
          minLength: 1
      tags:
      - gates
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedGateList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    post:
      operationId: airports_gates_create
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - gates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GateRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Gate'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/gates/{id}/:
    get:
      operationId: airports_gates_retrieve
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[^\x00]+$
        required: true
      tags:
      - gates
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Gate'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    put:
      operationId: airports_gates_update
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[^\x00]+$
        required: true
      tags:
      - gates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GateRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Gate'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    patch:
      operationId: airports_gates_partial_update
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[^\x00]+$
        required: true
      tags:
      - gates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedGateRequest'
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Gate'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    delete:
      operationId: airports_gates_destroy
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[^\x00]+$
        required: true
      - in: query
        name: revision
        schema:
          type: integer
        description: Rises with every change. Sending a stale one gets 409.
      tags:
      - gates
      security:
      - tokenAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/gates/import/:
    post:
      operationId: airports_gates_import_create
      description: Store all of a file or none of it. A 400 lists every fault.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - gates
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportSummary'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/history/:
    get:
      operationId: airports_history_list
      parameters:
      - in: query
        name: action
        schema:
          type: string
          minLength: 1
      - in: query
        name: actor
        schema:
          type: string
          minLength: 1
      - in: query
        name: after
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: Taken from `next`.
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: query
        name: object_type
        schema:
          type: string
          minLength: 1
        description: Such as `gate` or `plan`.
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 5000
          minimum: 1
          default: 500
      - in: query
        name: search
        schema:
          type: string
          minLength: 1
          maxLength: 200
      - in: query
        name: since
        schema:
          type: string
          example: 2026-03-02T08:05+08:00
      - in: query
        name: until
        schema:
          type: string
          example: 2026-03-02T08:05+08:00
      tags:
      - history
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEventList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/members/:
    get:
      operationId: airports_members_list
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: Taken from `next`.
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 5000
          minimum: 1
          default: 500
      tags:
      - members
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMemberList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    post:
      operationId: airports_members_create
      description: Add a user to the airport, or give a member another role.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - members
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MemberRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Member'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/members/{username}/:
    delete:
      operationId: airports_members_destroy
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: username
        schema:
          type: string
          pattern: ^[^\x00]+$
        required: true
      tags:
      - members
      security:
      - tokenAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/plans/:
    get:
      operationId: airports_plans_list
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: Taken from `next`.
      - in: query
        name: batch
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: query
        name: date
        schema:
          type: string
          format: date
      - in: query
        name: first_date
        schema:
          type: string
          format: date
      - in: query
        name: last_date
        schema:
          type: string
          format: date
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 5000
          minimum: 1
          default: 500
      - in: query
        name: status
        schema:
          enum:
          - queued
          - solving
          - draft
          - submitted
          - approved
          - rejected
          - superseded
          - failed
          - cancelled
          type: string
          minLength: 1
        description: |-
          * `queued` - Waiting
          * `solving` - Solving
          * `draft` - Draft
          * `submitted` - Submitted
          * `approved` - Approved
          * `rejected` - Rejected
          * `superseded` - Superseded
          * `failed` - Failed
          * `cancelled` - Cancelled
      tags:
      - plans
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPlanOutlineList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    post:
      operationId: airports_plans_create
      description: Generate a new version of a day's plan. Read it until it is not
        queued or solving.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewPlanRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/plans/{id}/:
    get:
      operationId: airports_plans_retrieve
      description: The plan, with the keys that `solve` prints.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/plans/batch/:
    post:
      operationId: airports_plans_batch_create
      description: Generate a plan for each day of a range, so that night stops agree
        from day to day.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewBatchRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/plans/batch/{id}/:
    get:
      operationId: airports_plans_batch_retrieve
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/plans/batch/{id}/cancel/:
    post:
      operationId: airports_plans_batch_cancel_create
      description: Cancel the days that are not yet solved.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Batch'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/plans/hand-made/:
    post:
      operationId: airports_plans_hand_made_create
      description: Make a draft from the flights' `gate` column, and list the rules
        that it breaks.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HandMadePlanRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/preferences/:
    get:
      operationId: airports_preferences_list
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: Taken from `next`.
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 5000
          minimum: 1
          default: 500
      - in: query
        name: search
        schema:
          type: string
          minLength: 1
          maxLength: 200
      tags:
      - preferences
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPreferenceList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    post:
      operationId: airports_preferences_create
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - preferences
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PreferenceRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preference'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/preferences/{id}/:
    get:
      operationId: airports_preferences_retrieve
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - preferences
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preference'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    put:
      operationId: airports_preferences_update
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - preferences
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PreferenceRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preference'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    patch:
      operationId: airports_preferences_partial_update
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - preferences
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedPreferenceRequest'
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preference'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    delete:
      operationId: airports_preferences_destroy
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: revision
        schema:
          type: integer
        description: Rises with every change. Sending a stale one gets 409.
      tags:
      - preferences
      security:
      - tokenAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/preferences/import/:
    post:
      operationId: airports_preferences_import_create
      description: Store all of a file or none of it. A 400 lists every fault.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - preferences
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportSummary'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/relink/join/:
    post:
      operationId: airports_relink_join_create
      description: Make one stay of an arrival and a departure that had no partner.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - relink
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TwoStaysRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Relinked'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/relink/split/:
    post:
      operationId: airports_relink_split_create
      description: Make one stay into an arrival and a departure that have no partner.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - relink
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OneStayRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Relinked'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/relink/swap/:
    post:
      operationId: airports_relink_swap_create
      description: Each aircraft leaves as the other's departure.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - relink
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TwoStaysRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Relinked'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/airports/{code}/split-stands/:
    post:
      operationId: airports_split_stands_create
      description: 'Set up a centre stand with two halves: its rules, and any of the
        gates that are new.'
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - split-stands
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewSplitStandRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SplitStand'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/:
    get:
      operationId: plans_retrieve
      description: The plan, with the keys that `solve` prints.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/advice/:
    get:
      operationId: plans_advice_retrieve
      description: The latest advice. It is a 404 until someone has asked for it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AdviceJob'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    post:
      operationId: plans_advice_create
      description: Have a worker find the extra gate, or the smaller buffer, that
        would help most.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      security:
      - tokenAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AdviceJob'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/approve/:
    post:
      operationId: plans_approve
      description: Put someone else's plan in force. With unassigned flights it needs
        a comment.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CommentRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/cancel/:
    post:
      operationId: plans_cancel
      description: Stop a plan that is queued or solving.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/compare/{other_id}/:
    get:
      operationId: plans_compare_retrieve
      description: Two plans' figures, and the flights whose gates differ.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: other_id
        schema:
          type: integer
        required: true
      tags:
      - plans
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/copy/:
    post:
      operationId: plans_copy
      description: Copy it to a new draft.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SourceRevisionRequest'
      security:
      - tokenAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/export.csv:
    get:
      operationId: plans_export.csv_retrieve
      description: The plan as a file, whole or for one terminal or airline.
      parameters:
      - in: query
        name: airline
        schema:
          type: string
          maxLength: 64
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: terminal
        schema:
          type: string
          minLength: 1
          maxLength: 64
      tags:
      - plans
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/export.pdf:
    get:
      operationId: plans_export.pdf_retrieve
      description: The plan as a file, whole or for one terminal or airline.
      parameters:
      - in: query
        name: airline
        schema:
          type: string
          maxLength: 64
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: terminal
        schema:
          type: string
          minLength: 1
          maxLength: 64
      tags:
      - plans
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/export.xlsx:
    get:
      operationId: plans_export.xlsx_retrieve
      description: The plan as a file, whole or for one terminal or airline.
      parameters:
      - in: query
        name: airline
        schema:
          type: string
          maxLength: 64
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: terminal
        schema:
          type: string
          minLength: 1
          maxLength: 64
      tags:
      - plans
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/history/:
    get:
      operationId: plans_history_list
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: Taken from `next`.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 5000
          minimum: 1
          default: 500
      tags:
      - plans
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEventList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/moves/:
    post:
      operationId: plans_moves
      description: Move a flight. A 400 names the rule.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MoveRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/pin/:
    post:
      operationId: plans_pin
      description: Keep a flight on its gate.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FlightChoiceRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/reject/:
    post:
      operationId: plans_reject
      description: Send a plan back. It needs a comment.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CommentRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/reoptimise/:
    post:
      operationId: plans_reoptimise
      description: Generate a new version that keeps the pins and solves the rest
        afresh.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SourceRevisionRequest'
      security:
      - tokenAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/replan/:
    post:
      operationId: plans_replan
      description: Generate a new version from today's data that moves the fewest
        flights.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReplanRequest'
      security:
      - tokenAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/submit/:
    post:
      operationId: plans_submit
      description: Send a draft to the supervisors.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CommentRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/swap/:
    post:
      operationId: plans_swap
      description: Give two flights each other's gates.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SwapRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/undo/:
    post:
      operationId: plans_undo
      description: Take back the latest change.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RevisionRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/plans/{id}/unpin/:
    post:
      operationId: plans_unpin
      description: Let a flight move again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FlightChoiceRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/users/:
    get:
      operationId: users_list
      parameters:
      - in: query
        name: after
        schema:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description: Taken from `next`.
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 5000
          minimum: 1
          default: 500
      tags:
      - users
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUserList'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    post:
      operationId: users_create
      tags:
      - users
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UserRequest'
        required: true
      security:
      - tokenAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
  /api/v1/users/{username}/:
    get:
      operationId: users_retrieve
      parameters:
      - in: path
        name: username
        schema:
          type: string
          pattern: ^[^\x00]+$
        required: true
      tags:
      - users
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
    patch:
      operationId: users_partial_update
      parameters:
      - in: path
        name: username
        schema:
          type: string
          pattern: ^[^\x00]+$
        required: true
      tags:
      - users
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedUserRequest'
      security:
      - tokenAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: ''
        4XX:
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
          description: A refusal. Nothing was changed.
components:
  schemas:
    Adjacency:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        gate:
          type: string
        from_size:
          type: string
          maxLength: 1
        other_gate:
          type: string
        other_from_size:
          type: string
          maxLength: 1
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - gate
      - id
      - other_gate
    AdjacencyRequest:
      type: object
      properties:
        gate:
          type: string
          minLength: 1
        from_size:
          type: string
          maxLength: 1
        other_gate:
          type: string
          minLength: 1
        other_from_size:
          type: string
          maxLength: 1
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - gate
      - other_gate
    Advice:
      type: object
      properties:
        flights:
          type: integer
        placed:
          type: integer
        gates:
          type: array
          items:
            $ref: '#/components/schemas/ExtraGate'
        buffers:
          type: array
          items:
            $ref: '#/components/schemas/SmallerBuffer'
        complete:
          type: boolean
          description: Every trial was solved to a proven optimum.
        messages:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - buffers
      - complete
      - flights
      - gates
      - messages
      - placed
    AdviceJob:
      type: object
      properties:
        state:
          $ref: '#/components/schemas/StateEnum'
        failure:
          type: string
          nullable: true
        advice:
          allOf:
          - $ref: '#/components/schemas/Advice'
          nullable: true
          description: Once the state is `done`.
      required:
      - advice
      - failure
      - state
    AircraftType:
      type: object
      properties:
        id:
          type: string
          readOnly: true
          description: Its code, as in its URL.
        code:
          type: string
          maxLength: 64
        icao:
          type: string
          maxLength: 8
        name:
          type: string
          maxLength: 200
        wingspan:
          type: number
          format: double
          maximum: 200
          minimum: 0
          nullable: true
          title: Wingspan (m)
        length:
          type: number
          format: double
          maximum: 200
          minimum: 0
          nullable: true
          title: Length (m)
        size:
          type: string
          maxLength: 1
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - code
      - id
    AircraftTypeRequest:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 64
        icao:
          type: string
          maxLength: 8
        name:
          type: string
          maxLength: 200
        wingspan:
          type: number
          format: double
          maximum: 200
          minimum: 0
          nullable: true
          title: Wingspan (m)
        length:
          type: number
          format: double
          maximum: 200
          minimum: 0
          nullable: true
          title: Length (m)
        size:
          type: string
          maxLength: 1
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - code
    Airport:
      type: object
      properties:
        code:
          type: string
          maxLength: 16
          pattern: ^[A-Za-z0-9_-]+$
        name:
          type: string
          maxLength: 200
        timezone:
          type: string
          title: Time zone
          maxLength: 64
        size_scale:
          $ref: '#/components/schemas/SizeScaleEnum'
        buffer:
          type: integer
          maximum: 1440
          minimum: 0
          title: Buffer (minutes)
        min_turnaround:
          oneOf:
          - type: object
            additionalProperties:
              type: integer
          - type: integer
          - type: string
          example:
            C: 45
            E: 75
          description: 'Minutes: 45, "C=45,E=75", or an object by size.'
        exact_size:
          type: boolean
          title: Gates take only their own class
        lane_gap:
          type: integer
          maximum: 1440
          minimum: 0
          title: Taxi lane gap (minutes)
        tow_after:
          type: integer
          maximum: 10080
          minimum: 1
          nullable: true
          title: Tow stays of at least (minutes)
        tow_keep_after_arrival:
          type: integer
          maximum: 1440
          minimum: 1
          title: Time on the gate before a tow (minutes)
        tow_keep_before_departure:
          type: integer
          maximum: 1440
          minimum: 1
          title: Time on the gate after a tow (minutes)
        walking_weight:
          type: integer
          maximum: 100
          minimum: 0
          title: Weight of walking distance
        default_stay:
          type: integer
          maximum: 1440
          minimum: 1
          title: Stay of a movement with no partner (minutes)
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - code
      - name
      - timezone
    AirportRequest:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 16
          pattern: ^[A-Za-z0-9_-]+$
        name:
          type: string
          minLength: 1
          maxLength: 200
        timezone:
          type: string
          minLength: 1
          title: Time zone
          maxLength: 64
        size_scale:
          $ref: '#/components/schemas/SizeScaleEnum'
        buffer:
          type: integer
          maximum: 1440
          minimum: 0
          title: Buffer (minutes)
        min_turnaround:
          oneOf:
          - type: object
            additionalProperties:
              type: integer
          - type: integer
          - type: string
          example:
            C: 45
            E: 75
          description: 'Minutes: 45, "C=45,E=75", or an object by size.'
        exact_size:
          type: boolean
          title: Gates take only their own class
        lane_gap:
          type: integer
          maximum: 1440
          minimum: 0
          title: Taxi lane gap (minutes)
        tow_after:
          type: integer
          maximum: 10080
          minimum: 1
          nullable: true
          title: Tow stays of at least (minutes)
        tow_keep_after_arrival:
          type: integer
          maximum: 1440
          minimum: 1
          title: Time on the gate before a tow (minutes)
        tow_keep_before_departure:
          type: integer
          maximum: 1440
          minimum: 1
          title: Time on the gate after a tow (minutes)
        walking_weight:
          type: integer
          maximum: 100
          minimum: 0
          title: Weight of walking distance
        default_stay:
          type: integer
          maximum: 1440
          minimum: 1
          title: Stay of a movement with no partner (minutes)
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - code
      - name
      - timezone
    Assignment:
      type: object
      properties:
        id:
          type: string
          description: The flight's id.
        gate:
          type: string
        start:
          type: string
          example: 2026-03-02T08:05+08:00
        end:
          type: string
          example: 2026-03-02T08:05+08:00
      required:
      - end
      - gate
      - id
      - start
    Batch:
      type: object
      properties:
        id:
          type: integer
        first_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
        plans:
          type: array
          items:
            type: integer
          description: Ids, by date.
        statuses:
          type: object
          additionalProperties:
            type: integer
          description: How many of its plans have each status.
        finished:
          type: boolean
        days_that_do_not_fit:
          type: array
          items:
            type: string
            format: date
      required:
      - days_that_do_not_fit
      - finished
      - first_date
      - id
      - last_date
      - plans
      - statuses
    BlankEnum:
      enum:
      - ''
    Cause:
      type: object
      properties:
        message:
          type: string
        field:
          type: string
          description: The input that is wrong.
        rule:
          type: string
          description: The rule that a move would break.
        row:
          type: integer
          nullable: true
          description: In a file.
        column:
          type: string
          description: In a file.
        value:
          type: string
          description: In a file.
      required:
      - message
    Closure:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        gate:
          type: string
        from:
          type: string
          example: 2026-03-02T08:05+08:00
        until:
          type: string
          example: 2026-03-02T08:05+08:00
        reason:
          type: string
          maxLength: 200
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - from
      - gate
      - id
      - until
    ClosureRequest:
      type: object
      properties:
        gate:
          type: string
          minLength: 1
        from:
          type: string
          example: 2026-03-02T08:05+08:00
        until:
          type: string
          example: 2026-03-02T08:05+08:00
        reason:
          type: string
          maxLength: 200
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - from
      - gate
      - until
    CommentRequest:
      type: object
      properties:
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
        comment:
          type: string
          default: ''
      required:
      - revision
    Comparison:
      type: object
      properties:
        first:
          $ref: '#/components/schemas/PlanOutline'
        second:
          $ref: '#/components/schemas/PlanOutline'
        differences:
          type: array
          items:
            $ref: '#/components/schemas/Difference'
      required:
      - differences
      - first
      - second
    DateOrderEnum:
      enum:
      - dmy
      - mdy
      - ymd
      type: string
      description: |-
        * `dmy` - dmy
        * `mdy` - mdy
        * `ymd` - ymd
    Difference:
      type: object
      properties:
        id:
          type: string
          description: The flight's id.
        first_gates:
          type: array
          items:
            type: string
        second_gates:
          type: array
          items:
            type: string
      required:
      - first_gates
      - id
      - second_gates
    Error:
      type: object
      properties:
        code:
          type: string
          description: One of invalid, unauthenticated, forbidden, not_found, method_not_allowed,
            conflict, too_large, unsupported_media_type.
        detail:
          type: string
          description: For people, in the caller's language.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Cause'
      required:
      - code
      - detail
      - errors
    Event:
      type: object
      properties:
        sequence:
          type: integer
          readOnly: true
          description: Its place in the hash chain.
        at:
          type: string
          format: date-time
          readOnly: true
        actor:
          type: string
          readOnly: true
          description: A username; empty for a command.
        action:
          type: string
          readOnly: true
          description: A code, such as `plan.approved`.
        object_type:
          type: string
          readOnly: true
        label:
          type: string
          readOnly: true
        before:
          type: object
          additionalProperties: {}
          readOnly: true
        after:
          type: object
          additionalProperties: {}
          readOnly: true
        comment:
          type: string
          readOnly: true
        via:
          type: string
          readOnly: true
        request_id:
          type: string
          readOnly: true
        hash:
          type: string
          readOnly: true
      required:
      - action
      - actor
      - after
      - at
      - before
      - comment
      - hash
      - label
      - object_type
      - request_id
      - sequence
      - via
    ExtraGate:
      type: object
      properties:
        like:
          type: string
          description: Empty if no gate is like it.
        size:
          type: string
        further:
          type: integer
          description: How many more flights it would place.
      required:
      - further
      - like
      - size
    Figures:
      type: object
      properties:
        flights:
          type: integer
        placed:
          type: integer
        contact_movements:
          type: integer
        tows:
          type: integer
        gates_used:
          type: integer
        smallest_gap:
          type: integer
          nullable: true
          description: In minutes.
        moved:
          type: integer
          nullable: true
          description: Null unless it is a replan.
        preference_cost:
          type: integer
        proven:
          type: boolean
      required:
      - contact_movements
      - flights
      - gates_used
      - moved
      - placed
      - preference_cost
      - proven
      - smallest_gap
      - tows
    Flight:
      type: object
      properties:
        id:
          type: string
          description: Made up unless given.
          maxLength: 100
        on_block:
          type: string
          example: 2026-03-02T08:05+08:00
        off_block:
          type: string
          example: 2026-03-02T08:05+08:00
        arrival_flight:
          type: string
          maxLength: 64
        departure_flight:
          type: string
          maxLength: 64
        airline:
          type: string
          maxLength: 64
        registration:
          type: string
          maxLength: 64
        aircraft_type:
          type: string
          maxLength: 64
        size:
          type: string
          description: Empty for that of the aircraft type.
          maxLength: 1
        arrival_kind:
          type: string
          maxLength: 64
        departure_kind:
          type: string
          maxLength: 64
        service:
          type: string
          maxLength: 64
        passengers:
          type: integer
          maximum: 100000
          minimum: 0
          nullable: true
        actual_on_block:
          type: string
          example: 2026-03-02T08:05+08:00
          nullable: true
        actual_off_block:
          type: string
          example: 2026-03-02T08:05+08:00
          nullable: true
        gate:
          type: string
          maxLength: 64
        pinned:
          type: boolean
        cancelled:
          type: boolean
        link:
          type: string
          readOnly: true
          description: 'How its movements were linked: empty, or registration, onward,
            inferred, arrival_only, departure_only, manual.'
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - link
      - off_block
      - on_block
    FlightChoiceRequest:
      type: object
      properties:
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
        id:
          type: string
          minLength: 1
          description: The flight's id.
      required:
      - id
      - revision
    FlightRequest:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          description: Made up unless given.
          maxLength: 100
        on_block:
          type: string
          example: 2026-03-02T08:05+08:00
        off_block:
          type: string
          example: 2026-03-02T08:05+08:00
        arrival_flight:
          type: string
          maxLength: 64
        departure_flight:
          type: string
          maxLength: 64
        airline:
          type: string
          maxLength: 64
        registration:
          type: string
          maxLength: 64
        aircraft_type:
          type: string
          maxLength: 64
        size:
          type: string
          description: Empty for that of the aircraft type.
          maxLength: 1
        arrival_kind:
          type: string
          maxLength: 64
        departure_kind:
          type: string
          maxLength: 64
        service:
          type: string
          maxLength: 64
        passengers:
          type: integer
          maximum: 100000
          minimum: 0
          nullable: true
        actual_on_block:
          type: string
          example: 2026-03-02T08:05+08:00
          nullable: true
        actual_off_block:
          type: string
          example: 2026-03-02T08:05+08:00
          nullable: true
        gate:
          type: string
          maxLength: 64
        pinned:
          type: boolean
        cancelled:
          type: boolean
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - off_block
      - on_block
    FragilePair:
      type: object
      properties:
        gate:
          type: string
        first:
          type: string
          description: The flight's id.
        second:
          type: string
          description: The flight's id.
        gap:
          type: integer
        probability:
          type: number
          format: double
      required:
      - first
      - gap
      - gate
      - probability
      - second
    Gate:
      type: object
      properties:
        id:
          type: string
          readOnly: true
          description: Its name, as in its URL.
        gate:
          type: string
          maxLength: 64
        size:
          type: string
          maxLength: 1
        min_size:
          type: string
          maxLength: 1
        max_wingspan:
          type: number
          format: double
          maximum: 200
          minimum: 0
          nullable: true
          title: Wingspan limit (m)
        max_length:
          type: number
          format: double
          maximum: 200
          minimum: 0
          nullable: true
          title: Length limit (m)
        contact:
          type: boolean
          title: Contact gate
        arrival_kinds:
          type: array
          items:
            type: string
            maxLength: 64
          description: A list, or text with spaces between its items.
          maxItems: 2000
        departure_kinds:
          type: array
          items:
            type: string
            maxLength: 64
          description: A list, or text with spaces between its items.
          maxItems: 2000
        airlines:
          type: array
          items:
            type: string
            maxLength: 64
          description: A list, or text with spaces between its items.
          maxItems: 2000
        services:
          type: array
          items:
            type: string
            maxLength: 64
          description: A list, or text with spaces between its items.
          maxItems: 2000
        aircraft_types:
          type: array
          items:
            type: string
            maxLength: 64
          description: A list, or text with spaces between its items.
          maxItems: 2000
        terminal:
          type: string
          maxLength: 64
        taxi_lane:
          type: string
          maxLength: 64
        walking_distance:
          type: number
          format: double
          maximum: 100000
          minimum: 0
          nullable: true
          title: Walking distance (m)
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - gate
      - id
    GateRequest:
      type: object
      properties:
        gate:
          type: string
          minLength: 1
          maxLength: 64
        size:
          type: string
          maxLength: 1
        min_size:
          type: string
          maxLength: 1
        max_wingspan:
          type: number
          format: double
          maximum: 200
          minimum: 0
          nullable: true
          title: Wingspan limit (m)
        max_length:
          type: number
          format: double
          maximum: 200
          minimum: 0
          nullable: true
          title: Length limit (m)
        contact:
          type: boolean
          title: Contact gate
        arrival_kinds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 64
          description: A list, or text with spaces between its items.
          maxItems: 2000
        departure_kinds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 64
          description: A list, or text with spaces between its items.
          maxItems: 2000
        airlines:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 64
          description: A list, or text with spaces between its items.
          maxItems: 2000
        services:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 64
          description: A list, or text with spaces between its items.
          maxItems: 2000
        aircraft_types:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 64
          description: A list, or text with spaces between its items.
          maxItems: 2000
        terminal:
          type: string
          maxLength: 64
        taxi_lane:
          type: string
          maxLength: 64
        walking_distance:
          type: number
          format: double
          maximum: 100000
          minimum: 0
          nullable: true
          title: Walking distance (m)
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - gate
    GoalEnum:
      enum:
      - fewest-gates
      - robust
      type: string
      description: |-
        * `fewest-gates` - fewest-gates
        * `robust` - robust
    HandMadePlanRequest:
      type: object
      description: An option that is left out takes the airport's default.
      properties:
        date:
          type: string
          format: date
        buffer:
          type: integer
          maximum: 1440
          minimum: 0
          title: Buffer (minutes)
        min_turnaround:
          oneOf:
          - type: object
            additionalProperties:
              type: integer
          - type: integer
          - type: string
          example:
            C: 45
            E: 75
          description: 'Minutes: 45, "C=45,E=75", or an object by size.'
        exact_size:
          type: boolean
          title: Gates take only their own class
        lane_gap:
          type: integer
          maximum: 1440
          minimum: 0
          title: Taxi lane gap (minutes)
        tow_after:
          type: integer
          maximum: 10080
          minimum: 1
          nullable: true
          title: Tow stays of at least (minutes)
        tow_keep_after_arrival:
          type: integer
          maximum: 1440
          minimum: 1
          title: Time on the gate before a tow (minutes)
        tow_keep_before_departure:
          type: integer
          maximum: 1440
          minimum: 1
          title: Time on the gate after a tow (minutes)
        walking_weight:
          type: integer
          maximum: 100
          minimum: 0
          title: Weight of walking distance
        method:
          $ref: '#/components/schemas/MethodEnum'
        goal:
          $ref: '#/components/schemas/GoalEnum'
        time_limit:
          type: number
          format: double
          description: In seconds; 30 unless given.
        seed:
          type: integer
          maximum: 2147483647
          minimum: 0
        closed_gates:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 64
          description: What if these gates were closed? No data is changed.
          maxItems: 2000
      required:
      - date
    ImportSummary:
      type: object
      properties:
        added:
          type: integer
        changed:
          type: integer
        unchanged:
          type: integer
        removed:
          type: integer
        missing:
          type: integer
          description: Stored, but not in the file; removed or not.
        skipped:
          type: integer
        unknown_types:
          type: object
          additionalProperties:
            type: integer
          description: Aircraft types that need a size, each with its number of flights.
        unused_columns:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            type: string
          readOnly: true
        faults:
          type: array
          items:
            $ref: '#/components/schemas/Cause'
          readOnly: true
          description: Of the rows that were skipped.
      required:
      - added
      - changed
      - faults
      - missing
      - removed
      - skipped
      - unchanged
      - unknown_types
      - unused_columns
      - warnings
    LanguageEnum:
      enum:
      - en
      - zh-hans
      type: string
      description: |-
        * `en` - English
        * `zh-hans` - 简体中文
    Member:
      type: object
      properties:
        username:
          type: string
        role:
          $ref: '#/components/schemas/RoleEnum'
      required:
      - role
      - username
    MemberRequest:
      type: object
      properties:
        username:
          type: string
          minLength: 1
        role:
          $ref: '#/components/schemas/RoleEnum'
      required:
      - role
      - username
    MethodEnum:
      enum:
      - optimal
      - paper
      - fifo
      type: string
      description: |-
        * `optimal` - optimal
        * `paper` - paper
        * `fifo` - fifo
    MissedPreference:
      type: object
      properties:
        id:
          type: string
          description: The flight's id.
        gate:
          type: string
        weight:
          type: integer
        wish:
          type: string
      required:
      - gate
      - id
      - weight
      - wish
    MoveRequest:
      type: object
      properties:
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
        id:
          type: string
          minLength: 1
          description: The flight's id.
        gate:
          type: string
          nullable: true
          minLength: 1
          description: Null takes the flight off its gate.
        stay:
          type: integer
          nullable: true
          description: One stay of a towed flight, counted from 0.
      required:
      - gate
      - id
      - revision
    MovedFlight:
      type: object
      properties:
        id:
          type: string
          description: The flight's id.
        from_gates:
          type: array
          items:
            type: string
        to_gates:
          type: array
          items:
            type: string
        cause:
          type: string
      required:
      - cause
      - from_gates
      - id
      - to_gates
    NewBatchRequest:
      type: object
      description: An option that is left out takes the airport's default.
      properties:
        first_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
        buffer:
          type: integer
          maximum: 1440
          minimum: 0
          title: Buffer (minutes)
        min_turnaround:
          oneOf:
          - type: object
            additionalProperties:
              type: integer
          - type: integer
          - type: string
          example:
            C: 45
            E: 75
          description: 'Minutes: 45, "C=45,E=75", or an object by size.'
        exact_size:
          type: boolean
          title: Gates take only their own class
        lane_gap:
          type: integer
          maximum: 1440
          minimum: 0
          title: Taxi lane gap (minutes)
        tow_after:
          type: integer
          maximum: 10080
          minimum: 1
          nullable: true
          title: Tow stays of at least (minutes)
        tow_keep_after_arrival:
          type: integer
          maximum: 1440
          minimum: 1
          title: Time on the gate before a tow (minutes)
        tow_keep_before_departure:
          type: integer
          maximum: 1440
          minimum: 1
          title: Time on the gate after a tow (minutes)
        walking_weight:
          type: integer
          maximum: 100
          minimum: 0
          title: Weight of walking distance
        method:
          $ref: '#/components/schemas/MethodEnum'
        goal:
          $ref: '#/components/schemas/GoalEnum'
        time_limit:
          type: number
          format: double
          description: In seconds; 30 unless given.
        seed:
          type: integer
          maximum: 2147483647
          minimum: 0
        closed_gates:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 64
          description: What if these gates were closed? No data is changed.
          maxItems: 2000
      required:
      - first_date
      - last_date
    NewPlanRequest:
      type: object
      description: An option that is left out takes the airport's default, or that
        of `previous`.
      properties:
        date:
          type: string
          format: date
        buffer:
          type: integer
          maximum: 1440
          minimum: 0
          title: Buffer (minutes)
        min_turnaround:
          oneOf:
          - type: object
            additionalProperties:
              type: integer
          - type: integer
          - type: string
          example:
            C: 45
            E: 75
          description: 'Minutes: 45, "C=45,E=75", or an object by size.'
        exact_size:
          type: boolean
          title: Gates take only their own class
        lane_gap:
          type: integer
          maximum: 1440
          minimum: 0
          title: Taxi lane gap (minutes)
        tow_after:
          type: integer
          maximum: 10080
          minimum: 1
          nullable: true
          title: Tow stays of at least (minutes)
        tow_keep_after_arrival:
          type: integer
          maximum: 1440
          minimum: 1
          title: Time on the gate before a tow (minutes)
        tow_keep_before_departure:
          type: integer
          maximum: 1440
          minimum: 1
          title: Time on the gate after a tow (minutes)
        walking_weight:
          type: integer
          maximum: 100
          minimum: 0
          title: Weight of walking distance
        method:
          $ref: '#/components/schemas/MethodEnum'
        goal:
          $ref: '#/components/schemas/GoalEnum'
        time_limit:
          type: number
          format: double
          description: In seconds; 30 unless given.
        seed:
          type: integer
          maximum: 2147483647
          minimum: 0
        closed_gates:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 64
          description: What if these gates were closed? No data is changed.
          maxItems: 2000
        freeze_until:
          type: string
          example: '12:30'
          nullable: true
          description: Flights on block by then keep their gates.
        previous:
          type: integer
          nullable: true
          description: 'Replan: move as few of its flights as possible.'
      required:
      - date
    NewSplitStandRequest:
      type: object
      properties:
        centre:
          type: string
          minLength: 1
          maxLength: 64
        left:
          type: string
          minLength: 1
          maxLength: 64
        right:
          type: string
          minLength: 1
          maxLength: 64
        centre_size:
          type: string
          description: If the centre has to be added.
          maxLength: 1
        half_size:
          type: string
          description: If a half has to be added.
          maxLength: 1
        from_size:
          type: string
          description: The smallest size that shuts the halves.
          maxLength: 1
      required:
      - centre
      - left
      - right
    ObjectiveEnum:
      enum:
      - placed
      - moved
      - contact_movements
      - tows
      - preferences
      - gates_used
      - gaps
      type: string
      description: |-
        * `placed` - placed
        * `moved` - moved
        * `contact_movements` - contact_movements
        * `tows` - tows
        * `preferences` - preferences
        * `gates_used` - gates_used
        * `gaps` - gaps
    OneStayRequest:
      type: object
      properties:
        id:
          type: string
          minLength: 1
        revision:
          type: integer
          nullable: true
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - id
    OriginEnum:
      enum:
      - generated
      - replanned
      - reoptimised
      - copied
      - by_hand
      type: string
      description: |-
        * `generated` - Generated
        * `replanned` - Replanned
        * `reoptimised` - Re-optimised
        * `copied` - Copied
        * `by_hand` - Made by hand
    PaginatedAdjacencyList:
      type: object
      required:
      - count
      - next
      - results
      properties:
        count:
          type: integer
          description: On all pages together.
        next:
          type: string
          nullable: true
          description: The next page's URL.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Adjacency'
    PaginatedAircraftTypeList:
      type: object
      required:
      - count
      - next
      - results
      properties:
        count:
          type: integer
          description: On all pages together.
        next:
          type: string
          nullable: true
          description: The next page's URL.
        results:
          type: array
          items:
            $ref: '#/components/schemas/AircraftType'
    PaginatedAirportList:
      type: object
      required:
      - count
      - next
      - results
      properties:
        count:
          type: integer
          description: On all pages together.
        next:
          type: string
          nullable: true
          description: The next page's URL.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Airport'
    PaginatedClosureList:
      type: object
      required:
      - count
      - next
      - results
      properties:
        count:
          type: integer
          description: On all pages together.
        next:
          type: string
          nullable: true
          description: The next page's URL.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Closure'
    PaginatedEventList:
      type: object
      required:
      - count
      - next
      - results
      properties:
        count:
          type: integer
          description: On all pages together.
        next:
          type: string
          nullable: true
          description: The next page's URL.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Event'
    PaginatedFlightList:
      type: object
      required:
      - count
      - next
      - results
      properties:
        count:
          type: integer
          description: On all pages together.
        next:
          type: string
          nullable: true
          description: The next page's URL.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Flight'
    PaginatedGateList:
      type: object
      required:
      - count
      - next
      - results
      properties:
        count:
          type: integer
          description: On all pages together.
        next:
          type: string
          nullable: true
          description: The next page's URL.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Gate'
    PaginatedMemberList:
      type: object
      required:
      - count
      - next
      - results
      properties:
        count:
          type: integer
          description: On all pages together.
        next:
          type: string
          nullable: true
          description: The next page's URL.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Member'
    PaginatedPlanOutlineList:
      type: object
      required:
      - count
      - next
      - results
      properties:
        count:
          type: integer
          description: On all pages together.
        next:
          type: string
          nullable: true
          description: The next page's URL.
        results:
          type: array
          items:
            $ref: '#/components/schemas/PlanOutline'
    PaginatedPreferenceList:
      type: object
      required:
      - count
      - next
      - results
      properties:
        count:
          type: integer
          description: On all pages together.
        next:
          type: string
          nullable: true
          description: The next page's URL.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Preference'
    PaginatedUserList:
      type: object
      required:
      - count
      - next
      - results
      properties:
        count:
          type: integer
          description: On all pages together.
        next:
          type: string
          nullable: true
          description: The next page's URL.
        results:
          type: array
          items:
            $ref: '#/components/schemas/User'
    PatchedAdjacencyRequest:
      type: object
      properties:
        gate:
          type: string
          minLength: 1
        from_size:
          type: string
          maxLength: 1
        other_gate:
          type: string
          minLength: 1
        other_from_size:
          type: string
          maxLength: 1
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
    PatchedAircraftTypeRequest:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 64
        icao:
          type: string
          maxLength: 8
        name:
          type: string
          maxLength: 200
        wingspan:
          type: number
          format: double
          maximum: 200
          minimum: 0
          nullable: true
          title: Wingspan (m)
        length:
          type: number
          format: double
          maximum: 200
          minimum: 0
          nullable: true
          title: Length (m)
        size:
          type: string
          maxLength: 1
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
    PatchedAirportRequest:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 16
          pattern: ^[A-Za-z0-9_-]+$
        name:
          type: string
          minLength: 1
          maxLength: 200
        timezone:
          type: string
          minLength: 1
          title: Time zone
          maxLength: 64
        size_scale:
          $ref: '#/components/schemas/SizeScaleEnum'
        buffer:
          type: integer
          maximum: 1440
          minimum: 0
          title: Buffer (minutes)
        min_turnaround:
          oneOf:
          - type: object
            additionalProperties:
              type: integer
          - type: integer
          - type: string
          example:
            C: 45
            E: 75
          description: 'Minutes: 45, "C=45,E=75", or an object by size.'
        exact_size:
          type: boolean
          title: Gates take only their own class
        lane_gap:
          type: integer
          maximum: 1440
          minimum: 0
          title: Taxi lane gap (minutes)
        tow_after:
          type: integer
          maximum: 10080
          minimum: 1
          nullable: true
          title: Tow stays of at least (minutes)
        tow_keep_after_arrival:
          type: integer
          maximum: 1440
          minimum: 1
          title: Time on the gate before a tow (minutes)
        tow_keep_before_departure:
          type: integer
          maximum: 1440
          minimum: 1
          title: Time on the gate after a tow (minutes)
        walking_weight:
          type: integer
          maximum: 100
          minimum: 0
          title: Weight of walking distance
        default_stay:
          type: integer
          maximum: 1440
          minimum: 1
          title: Stay of a movement with no partner (minutes)
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
    PatchedClosureRequest:
      type: object
      properties:
        gate:
          type: string
          minLength: 1
        from:
          type: string
          example: 2026-03-02T08:05+08:00
        until:
          type: string
          example: 2026-03-02T08:05+08:00
        reason:
          type: string
          maxLength: 200
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
    PatchedFlightRequest:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          description: Made up unless given.
          maxLength: 100
        on_block:
          type: string
          example: 2026-03-02T08:05+08:00
        off_block:
          type: string
          example: 2026-03-02T08:05+08:00
        arrival_flight:
          type: string
          maxLength: 64
        departure_flight:
          type: string
          maxLength: 64
        airline:
          type: string
          maxLength: 64
        registration:
          type: string
          maxLength: 64
        aircraft_type:
          type: string
          maxLength: 64
        size:
          type: string
          description: Empty for that of the aircraft type.
          maxLength: 1
        arrival_kind:
          type: string
          maxLength: 64
        departure_kind:
          type: string
          maxLength: 64
        service:
          type: string
          maxLength: 64
        passengers:
          type: integer
          maximum: 100000
          minimum: 0
          nullable: true
        actual_on_block:
          type: string
          example: 2026-03-02T08:05+08:00
          nullable: true
        actual_off_block:
          type: string
          example: 2026-03-02T08:05+08:00
          nullable: true
        gate:
          type: string
          maxLength: 64
        pinned:
          type: boolean
        cancelled:
          type: boolean
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
    PatchedGateRequest:
      type: object
      properties:
        gate:
          type: string
          minLength: 1
          maxLength: 64
        size:
          type: string
          maxLength: 1
        min_size:
          type: string
          maxLength: 1
        max_wingspan:
          type: number
          format: double
          maximum: 200
          minimum: 0
          nullable: true
          title: Wingspan limit (m)
        max_length:
          type: number
          format: double
          maximum: 200
          minimum: 0
          nullable: true
          title: Length limit (m)
        contact:
          type: boolean
          title: Contact gate
        arrival_kinds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 64
          description: A list, or text with spaces between its items.
          maxItems: 2000
        departure_kinds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 64
          description: A list, or text with spaces between its items.
          maxItems: 2000
        airlines:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 64
          description: A list, or text with spaces between its items.
          maxItems: 2000
        services:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 64
          description: A list, or text with spaces between its items.
          maxItems: 2000
        aircraft_types:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 64
          description: A list, or text with spaces between its items.
          maxItems: 2000
        terminal:
          type: string
          maxLength: 64
        taxi_lane:
          type: string
          maxLength: 64
        walking_distance:
          type: number
          format: double
          maximum: 100000
          minimum: 0
          nullable: true
          title: Walking distance (m)
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
    PatchedPreferenceRequest:
      type: object
      properties:
        subject:
          allOf:
          - $ref: '#/components/schemas/SubjectEnum'
          title: Applies to
        value:
          type: string
          minLength: 1
          maxLength: 64
        avoid:
          type: boolean
          title: Avoids
        terminal:
          type: string
          maxLength: 64
        gates:
          type: array
          items:
            type: string
            minLength: 1
          description: A list, or text with spaces between its items.
          maxItems: 2000
        weight:
          type: integer
          maximum: 1000
          minimum: 1
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
    PatchedUserRequest:
      type: object
      properties:
        username:
          type: string
          minLength: 1
          maxLength: 150
        password:
          type: string
          writeOnly: true
          minLength: 1
          description: Without one, a new user needs single sign-on, a token or a
            password reset.
          maxLength: 1000
        first_name:
          type: string
          maxLength: 150
        last_name:
          type: string
          maxLength: 150
        email:
          title: Email address
          oneOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        language:
          oneOf:
          - $ref: '#/components/schemas/LanguageEnum'
          - $ref: '#/components/schemas/BlankEnum'
        is_administrator:
          type: boolean
        is_active:
          type: boolean
          description: Users are never deleted.
    Peak:
      type: object
      properties:
        at:
          type: string
          example: 2026-03-02T08:05+08:00
        flights:
          type: array
          items:
            type: string
        explanation:
          type: string
      required:
      - at
      - explanation
      - flights
    Plan:
      type: object
      description: Until it is solved, its lists are empty and `summary` is null.
      properties:
        id:
          type: integer
          readOnly: true
        airport:
          type: string
          readOnly: true
        date:
          type: string
          format: date
          readOnly: true
        version:
          type: integer
          readOnly: true
        status:
          allOf:
          - $ref: '#/components/schemas/StatusEnum'
          readOnly: true
          default: queued
        revision:
          type: integer
          readOnly: true
        origin:
          allOf:
          - $ref: '#/components/schemas/OriginEnum'
          readOnly: true
        source:
          type: integer
          readOnly: true
          nullable: true
        batch:
          type: integer
          readOnly: true
          nullable: true
        options:
          allOf:
          - $ref: '#/components/schemas/ReplanOptions'
          readOnly: true
        progress:
          allOf:
          - $ref: '#/components/schemas/Progress'
          nullable: true
          readOnly: true
          description: While it is being solved.
        failure:
          type: string
          nullable: true
          readOnly: true
          description: Why it failed.
        created_by:
          type: string
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        submitted_by:
          type: string
          readOnly: true
          nullable: true
        submitted_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
        submit_comment:
          type: string
          readOnly: true
        decided_by:
          type: string
          readOnly: true
          nullable: true
        decided_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
        decision_comment:
          type: string
          readOnly: true
        digest:
          type: string
          readOnly: true
        summary:
          allOf:
          - $ref: '#/components/schemas/Summary'
          nullable: true
        pinned:
          type: array
          items:
            type: string
          description: The ids of the flights that are pinned in this plan.
        changes:
          type: array
          items:
            type: string
          description: What has changed in the airport's data since. Any prevents
            approval.
        broken_rules:
          type: array
          items:
            type: string
          description: In a plan made by hand. Any prevents approval.
        midnight_clashes:
          type: array
          items:
            type: string
          description: With the previous day's approved plan. Any prevents approval.
        next_day_clashes:
          type: array
          items:
            type: string
          description: With the next day's approved plan, which must be replanned.
        assignments:
          type: array
          items:
            $ref: '#/components/schemas/Assignment'
        unassigned:
          type: array
          items:
            $ref: '#/components/schemas/Unassigned'
        warnings:
          type: array
          items:
            type: string
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
        order:
          type: array
          items:
            type: string
            description: The flight's id.
          description: As `paper` coloured them.
        moves:
          type: array
          items:
            $ref: '#/components/schemas/MovedFlight'
        missed_preferences:
          type: array
          items:
            $ref: '#/components/schemas/MissedPreference'
        peak:
          allOf:
          - $ref: '#/components/schemas/Peak'
          nullable: true
        risk:
          allOf:
          - $ref: '#/components/schemas/Risk'
          nullable: true
      required:
      - airport
      - assignments
      - batch
      - broken_rules
      - changes
      - created_at
      - created_by
      - date
      - decided_at
      - decided_by
      - decision_comment
      - digest
      - failure
      - id
      - midnight_clashes
      - missed_preferences
      - moves
      - next_day_clashes
      - options
      - order
      - origin
      - peak
      - pinned
      - progress
      - revision
      - risk
      - source
      - status
      - steps
      - submit_comment
      - submitted_at
      - submitted_by
      - summary
      - unassigned
      - version
      - warnings
    PlanOutline:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        airport:
          type: string
          readOnly: true
        date:
          type: string
          format: date
          readOnly: true
        version:
          type: integer
          readOnly: true
        status:
          allOf:
          - $ref: '#/components/schemas/StatusEnum'
          readOnly: true
          default: queued
        revision:
          type: integer
          readOnly: true
        origin:
          allOf:
          - $ref: '#/components/schemas/OriginEnum'
          readOnly: true
        source:
          type: integer
          readOnly: true
          nullable: true
        batch:
          type: integer
          readOnly: true
          nullable: true
        options:
          allOf:
          - $ref: '#/components/schemas/ReplanOptions'
          readOnly: true
        progress:
          allOf:
          - $ref: '#/components/schemas/Progress'
          nullable: true
          readOnly: true
          description: While it is being solved.
        failure:
          type: string
          nullable: true
          readOnly: true
          description: Why it failed.
        created_by:
          type: string
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        submitted_by:
          type: string
          readOnly: true
          nullable: true
        submitted_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
        submit_comment:
          type: string
          readOnly: true
        decided_by:
          type: string
          readOnly: true
          nullable: true
        decided_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
        decision_comment:
          type: string
          readOnly: true
        digest:
          type: string
          readOnly: true
        summary:
          allOf:
          - $ref: '#/components/schemas/Figures'
          readOnly: true
          nullable: true
      required:
      - airport
      - batch
      - created_at
      - created_by
      - date
      - decided_at
      - decided_by
      - decision_comment
      - digest
      - failure
      - id
      - options
      - origin
      - progress
      - revision
      - source
      - status
      - submit_comment
      - submitted_at
      - submitted_by
      - summary
      - version
    Preference:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        subject:
          allOf:
          - $ref: '#/components/schemas/SubjectEnum'
          title: Applies to
        value:
          type: string
          maxLength: 64
        avoid:
          type: boolean
          title: Avoids
        terminal:
          type: string
          maxLength: 64
        gates:
          type: array
          items:
            type: string
          description: A list, or text with spaces between its items.
          maxItems: 2000
        weight:
          type: integer
          maximum: 1000
          minimum: 1
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - id
      - subject
      - value
    PreferenceRequest:
      type: object
      properties:
        subject:
          allOf:
          - $ref: '#/components/schemas/SubjectEnum'
          title: Applies to
        value:
          type: string
          minLength: 1
          maxLength: 64
        avoid:
          type: boolean
          title: Avoids
        terminal:
          type: string
          maxLength: 64
        gates:
          type: array
          items:
            type: string
            minLength: 1
          description: A list, or text with spaces between its items.
          maxItems: 2000
        weight:
          type: integer
          maximum: 1000
          minimum: 1
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - subject
      - value
    Progress:
      type: object
      properties:
        objective:
          type: string
          description: The step that is being solved.
        best:
          type: integer
          nullable: true
        bound:
          type: integer
          nullable: true
        placed:
          type: integer
        seconds:
          type: number
          format: double
      required:
      - best
      - bound
      - objective
      - placed
      - seconds
    Relinked:
      type: object
      properties:
        flights:
          type: array
          items:
            $ref: '#/components/schemas/Flight'
      required:
      - flights
    ReplanOptions:
      type: object
      description: An option that is left out takes the airport's default.
      properties:
        buffer:
          type: integer
          maximum: 1440
          minimum: 0
          title: Buffer (minutes)
        min_turnaround:
          oneOf:
          - type: object
            additionalProperties:
              type: integer
          - type: integer
          - type: string
          example:
            C: 45
            E: 75
          description: 'Minutes: 45, "C=45,E=75", or an object by size.'
        exact_size:
          type: boolean
          title: Gates take only their own class
        lane_gap:
          type: integer
          maximum: 1440
          minimum: 0
          title: Taxi lane gap (minutes)
        tow_after:
          type: integer
          maximum: 10080
          minimum: 1
          nullable: true
          title: Tow stays of at least (minutes)
        tow_keep_after_arrival:
          type: integer
          maximum: 1440
          minimum: 1
          title: Time on the gate before a tow (minutes)
        tow_keep_before_departure:
          type: integer
          maximum: 1440
          minimum: 1
          title: Time on the gate after a tow (minutes)
        walking_weight:
          type: integer
          maximum: 100
          minimum: 0
          title: Weight of walking distance
        method:
          $ref: '#/components/schemas/MethodEnum'
        goal:
          $ref: '#/components/schemas/GoalEnum'
        time_limit:
          type: number
          format: double
          description: In seconds; 30 unless given.
        seed:
          type: integer
          maximum: 2147483647
          minimum: 0
        closed_gates:
          type: array
          items:
            type: string
            maxLength: 64
          description: What if these gates were closed? No data is changed.
          maxItems: 2000
        freeze_until:
          type: string
          example: '12:30'
          nullable: true
          description: Flights on block by then keep their gates.
    ReplanRequest:
      type: object
      description: An option that is left out stays as it was in the earlier plan.
      properties:
        buffer:
          type: integer
          maximum: 1440
          minimum: 0
          title: Buffer (minutes)
        min_turnaround:
          oneOf:
          - type: object
            additionalProperties:
              type: integer
          - type: integer
          - type: string
          example:
            C: 45
            E: 75
          description: 'Minutes: 45, "C=45,E=75", or an object by size.'
        exact_size:
          type: boolean
          title: Gates take only their own class
        lane_gap:
          type: integer
          maximum: 1440
          minimum: 0
          title: Taxi lane gap (minutes)
        tow_after:
          type: integer
          maximum: 10080
          minimum: 1
          nullable: true
          title: Tow stays of at least (minutes)
        tow_keep_after_arrival:
          type: integer
          maximum: 1440
          minimum: 1
          title: Time on the gate before a tow (minutes)
        tow_keep_before_departure:
          type: integer
          maximum: 1440
          minimum: 1
          title: Time on the gate after a tow (minutes)
        walking_weight:
          type: integer
          maximum: 100
          minimum: 0
          title: Weight of walking distance
        method:
          $ref: '#/components/schemas/MethodEnum'
        goal:
          $ref: '#/components/schemas/GoalEnum'
        time_limit:
          type: number
          format: double
          description: In seconds; 30 unless given.
        seed:
          type: integer
          maximum: 2147483647
          minimum: 0
        closed_gates:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 64
          description: What if these gates were closed? No data is changed.
          maxItems: 2000
        freeze_until:
          type: string
          example: '12:30'
          nullable: true
          description: Flights on block by then keep their gates.
        revision:
          type: integer
          nullable: true
          description: Rises with every change. Sending a stale one gets 409.
        keep_pins:
          type: boolean
          description: True unless given.
    RevisionRequest:
      type: object
      properties:
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - revision
    Risk:
      type: object
      properties:
        expected_clashes:
          type: number
          format: double
        fragile_pairs:
          type: array
          items:
            $ref: '#/components/schemas/FragilePair'
        source:
          type: string
      required:
      - expected_clashes
      - fragile_pairs
      - source
    RoleEnum:
      enum:
      - viewer
      - planner
      - supervisor
      type: string
      description: |-
        * `viewer` - Viewer
        * `planner` - Planner
        * `supervisor` - Supervisor
    SizeScaleEnum:
      enum:
      - icao
      - sml
      type: string
      description: |-
        * `icao` - ICAO A to F
        * `sml` - S, M, L
    SmallerBuffer:
      type: object
      properties:
        buffer:
          type: integer
        further:
          type: integer
          description: How many more flights it would place.
      required:
      - buffer
      - further
    SourceRevisionRequest:
      type: object
      properties:
        revision:
          type: integer
          nullable: true
          description: Rises with every change. Sending a stale one gets 409.
    SplitStand:
      type: object
      properties:
        adjacency:
          type: array
          items:
            $ref: '#/components/schemas/Adjacency'
      required:
      - adjacency
    StateEnum:
      enum:
      - queued
      - running
      - done
      - failed
      - cancelled
      type: string
      description: |-
        * `queued` - queued
        * `running` - running
        * `done` - done
        * `failed` - failed
        * `cancelled` - cancelled
    StatusEnum:
      enum:
      - queued
      - solving
      - draft
      - submitted
      - approved
      - rejected
      - superseded
      - failed
      - cancelled
      type: string
      description: |-
        * `queued` - Waiting
        * `solving` - Solving
        * `draft` - Draft
        * `submitted` - Submitted
        * `approved` - Approved
        * `rejected` - Rejected
        * `superseded` - Superseded
        * `failed` - Failed
        * `cancelled` - Cancelled
    Step:
      type: object
      properties:
        objective:
          $ref: '#/components/schemas/ObjectiveEnum'
        value:
          type: integer
        bound:
          type: integer
          nullable: true
        proven:
          type: boolean
      required:
      - bound
      - objective
      - proven
      - value
    SubjectEnum:
      enum:
      - airline
      - kind
      - service
      - aircraft_type
      type: string
      description: |-
        * `airline` - Airline
        * `kind` - Kind
        * `service` - Service
        * `aircraft_type` - Aircraft type
    Summary:
      type: object
      properties:
        flights:
          type: integer
        placed:
          type: integer
        contact_movements:
          type: integer
        tows:
          type: integer
        gates_used:
          type: integer
        smallest_gap:
          type: integer
          nullable: true
          description: In minutes.
        moved:
          type: integer
          nullable: true
          description: Null unless it is a replan.
        preference_cost:
          type: integer
        proven:
          type: boolean
        bounds:
          type: object
          additionalProperties:
            type: integer
            nullable: true
      required:
      - bounds
      - contact_movements
      - flights
      - gates_used
      - moved
      - placed
      - preference_cost
      - proven
      - smallest_gap
      - tows
    SwapRequest:
      type: object
      properties:
        revision:
          type: integer
          description: Rises with every change. Sending a stale one gets 409.
        id:
          type: string
          minLength: 1
          description: The flight's id.
        other_id:
          type: string
          minLength: 1
      required:
      - id
      - other_id
      - revision
    TwoStaysRequest:
      type: object
      properties:
        id:
          type: string
          minLength: 1
        revision:
          type: integer
          nullable: true
          description: Rises with every change. Sending a stale one gets 409.
        other_id:
          type: string
          minLength: 1
        other_revision:
          type: integer
          nullable: true
          description: Rises with every change. Sending a stale one gets 409.
      required:
      - id
      - other_id
    Unassigned:
      type: object
      properties:
        id:
          type: string
          description: The flight's id.
        reason:
          type: string
      required:
      - id
      - reason
    UploadRequest:
      type: object
      description: What is left out is detected from the file.
      properties:
        file:
          type: string
          format: binary
        date:
          type: string
          format: date
          description: For a file that holds only times.
        timezone:
          type: string
          minLength: 1
          description: That of the file's times, if it is not the airport's.
        date_order:
          $ref: '#/components/schemas/DateOrderEnum'
        encoding:
          type: string
          minLength: 1
        sheet:
          type: string
          minLength: 1
        header_row:
          type: integer
          maximum: 500000
          minimum: 0
        columns:
          type: string
          minLength: 1
          description: 'The header of each column that is not recognised: {"on_block":
            "ETA"}.'
        separator:
          type: string
          minLength: 1
        airport_code:
          type: string
          minLength: 1
          description: Whose flights to take from an SSIM file.
          maxLength: 16
        meanings:
          type: string
          minLength: 1
          description: 'What to read in place of some values: {"size": {"Jumbo": "E"}}.'
        skip_bad_rows:
          type: boolean
        remove_missing:
          type: boolean
          description: Remove what the file no longer lists.
        dry_run:
          type: boolean
          description: Say what would happen, and store nothing.
      required:
      - file
    User:
      type: object
      properties:
        username:
          type: string
          maxLength: 150
        first_name:
          type: string
          maxLength: 150
        last_name:
          type: string
          maxLength: 150
        email:
          title: Email address
          oneOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        language:
          oneOf:
          - $ref: '#/components/schemas/LanguageEnum'
          - $ref: '#/components/schemas/BlankEnum'
        is_administrator:
          type: boolean
        is_active:
          type: boolean
          description: Users are never deleted.
      required:
      - username
    UserRequest:
      type: object
      properties:
        username:
          type: string
          minLength: 1
          maxLength: 150
        password:
          type: string
          writeOnly: true
          minLength: 1
          description: Without one, a new user needs single sign-on, a token or a
            password reset.
          maxLength: 1000
        first_name:
          type: string
          maxLength: 150
        last_name:
          type: string
          maxLength: 150
        email:
          title: Email address
          oneOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        language:
          oneOf:
          - $ref: '#/components/schemas/LanguageEnum'
          - $ref: '#/components/schemas/BlankEnum'
        is_administrator:
          type: boolean
        is_active:
          type: boolean
          description: Users are never deleted.
      required:
      - username
  securitySchemes:
    tokenAuth:
      type: apiKey
      in: header
      name: Authorization
      description: Token-based authentication with required prefix "Token"
