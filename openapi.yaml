openapi: 3.0.3
info:
  title: Graticule
  version: 0.1.0
  description: |-
    Image analysis that is exact at any bit depth. There are three ways to call `POST /v1/<operation>`:

    - **JSON**: an object of inputs and parameters.
    - **Multipart**: a part for each field. An input is a file or JSON text.
    - **The file as the body**: it is the input `image`.

    Parameters may come in the query with any body. There a list is `5,7`, a rectangle `x,y,width,height` and a point
    `x,y`. Formats are recognised from the bytes. Without `format` or `Accept`, the reply is in kind.

    Indexes start at 0. Lists that describe axes follow the array's own order: z, y, x.
  license:
    name: MIT
    url: https://opensource.org/license/mit
servers:
  - url: /
    description: The service that this document came from.
security:
  - {}
  - apiKey: []
tags:
  - name: arrays
    description: Look at, convert and pad arrays.
  - name: integral
    description: Integral images, and the box sums that they give.
  - name: statistics
    description: Moments, histograms, norms and picture quality.
  - name: proximity
    description: Template matching.
  - name: rank
    description: Rank filters, morphology and convolution.
  - name: custom
    description: Your own window function, as an expression.
  - name: selection
    description: Pick, split and rearrange rows, columns, pages and channels.
  - name: composition
    description: Several operations in one request.
  - name: service
    description: The list of operations, probes and metrics.
paths:
  /v1/inspect:
    post:
      operationId: inspect
      tags:
        - arrays
      summary: Tell what an input holds
      description: >-
        Decodes the input and gives its `shape`, `axes` and `dtype`, and the `format` that was recognised from its
        bytes.


        Inputs:


        - `image`: The picture, matrix or volume.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InspectRequest"
            example:
              image:
                dtype: uint16
                data:
                  - - 1
                    - 2
                    - 3
                  - - 4
                    - 5
                    - 6
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/InspectForm"
          application/octet-stream:
            schema:
              type: string
              format: binary
              description: "`image`, with the parameters in the query."
      responses:
        "200":
          description: The measurements.
          headers:
            X-Request-Id:
              $ref: "#/components/headers/X-Request-Id"
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InspectReply"
              example:
                shape:
                  - 2
                  - 3
                axes: yx
                dtype: uint16
                format: json
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/PastALimit"
        "415":
          $ref: "#/components/responses/UnsupportedFormat"
        "422":
          $ref: "#/components/responses/Unprocessable"
        "503":
          $ref: "#/components/responses/Unavailable"
        "504":
          $ref: "#/components/responses/TimeLimitPassed"
        default:
          $ref: "#/components/responses/Failure"
  /v1/convert:
    post:
      operationId: convert
      tags:
        - arrays
      summary: Crop, pick channels, cast or change format
      description: >-
        Gives the array itself, through the shared parameters: `roi`, `channels`, `gray`, `dtype`, `scale`, `bias` and
        `format`.


        Inputs:


        - `image`: The picture, matrix or volume.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ConvertRequest"
            example:
              image:
                data:
                  - - 0.2
                    - 0.5
                  - - 1
                    - 1.5
              scale: 255
              dtype: uint8
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/ConvertForm"
          application/octet-stream:
            schema:
              type: string
              format: binary
              description: "`image`, with the parameters in the query."
      responses:
        "200":
          description: The reply in JSON, or its array as a file.
          headers:
            X-Request-Id:
              $ref: "#/components/headers/X-Request-Id"
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Graticule-Shape:
              $ref: "#/components/headers/Graticule-Shape"
            Graticule-Axes:
              $ref: "#/components/headers/Graticule-Axes"
            Graticule-Dtype:
              $ref: "#/components/headers/Graticule-Dtype"
            Graticule-Warning:
              $ref: "#/components/headers/Graticule-Warning"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConvertReply"
              example:
                result:
                  shape:
                    - 2
                    - 2
                  axes: yx
                  dtype: uint8
                  data:
                    - - 51
                      - 128
                    - - 255
                      - 255
            application/x-npy:
              schema:
                type: string
                format: binary
            application/x-npz:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            image/tiff:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
            image/jpeg:
              schema:
                type: string
                format: binary
            image/webp:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/PastALimit"
        "415":
          $ref: "#/components/responses/UnsupportedFormat"
        "422":
          $ref: "#/components/responses/Unprocessable"
        "503":
          $ref: "#/components/responses/Unavailable"
        "504":
          $ref: "#/components/responses/TimeLimitPassed"
        default:
          $ref: "#/components/responses/Failure"
  /v1/submatrix:
    post:
      operationId: submatrix
      tags:
        - selection
      summary: A block of rows and columns
      description: >-
        Keeps the rows and columns between two positions, both included, on every page and channel. A position is an
        index, or `first`, `last` or `middle` with an optional offset, as in `last-2`. The middle of n items is the
        zero-based ⌊n/2⌋. A vector is one column.


        Inputs:


        - `image`: The picture, matrix or volume.


        Give at most one of `row`, `rowStart`.


        Give at most one of `row`, `rowEnd`.


        Give at most one of `column`, `columnStart`.


        Give at most one of `column`, `columnEnd`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SubmatrixRequest"
            example:
              image:
                data:
                  - - 1
                    - 2
                    - 3
                  - - 4
                    - 5
                    - 6
                  - - 7
                    - 8
                    - 9
              rowStart: middle
              columnStart: last-1
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/SubmatrixForm"
          application/octet-stream:
            schema:
              type: string
              format: binary
              description: "`image`, with the parameters in the query."
      responses:
        "200":
          description: The reply in JSON, or its array as a file.
          headers:
            X-Request-Id:
              $ref: "#/components/headers/X-Request-Id"
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Graticule-Shape:
              $ref: "#/components/headers/Graticule-Shape"
            Graticule-Axes:
              $ref: "#/components/headers/Graticule-Axes"
            Graticule-Dtype:
              $ref: "#/components/headers/Graticule-Dtype"
            Graticule-Warning:
              $ref: "#/components/headers/Graticule-Warning"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SubmatrixReply"
              example:
                result:
                  shape:
                    - 2
                    - 2
                  axes: yx
                  dtype: float64
                  data:
                    - - 5
                      - 6
                    - - 8
                      - 9
            application/x-npy:
              schema:
                type: string
                format: binary
            application/x-npz:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            image/tiff:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
            image/jpeg:
              schema:
                type: string
                format: binary
            image/webp:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/PastALimit"
        "415":
          $ref: "#/components/responses/UnsupportedFormat"
        "422":
          $ref: "#/components/responses/Unprocessable"
        "503":
          $ref: "#/components/responses/Unavailable"
        "504":
          $ref: "#/components/responses/TimeLimitPassed"
        default:
          $ref: "#/components/responses/Failure"
  /v1/select:
    post:
      operationId: select
      tags:
        - selection
      summary: Rows, columns, pages or channels, by index or by flag
      description: >-
        Takes the items at `indices`, in that order and with repeats, or those whose entry in `keep` is true. Each array
        in `inputs` gets the same selection, and is returned in `outputs` under its name.


        Inputs:


        - `image`: The picture, matrix or volume.

        - `inputs` (optional): Further arrays that are as long as `image` along the axis.


        Give at most one of `indices`, `keep`.


        Give at most one of `indices`, `fillValue`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SelectRequest"
            example:
              image:
                data:
                  - - 1
                    - 2
                    - 3
                  - - 4
                    - 5
                    - 6
              axis: columns
              indices:
                - 2
                - 0
                - 0
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/SelectForm"
          application/octet-stream:
            schema:
              type: string
              format: binary
              description: "`image`, with the parameters in the query."
      responses:
        "200":
          description: The reply in JSON, or its array as a file.
          headers:
            X-Request-Id:
              $ref: "#/components/headers/X-Request-Id"
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Graticule-Shape:
              $ref: "#/components/headers/Graticule-Shape"
            Graticule-Axes:
              $ref: "#/components/headers/Graticule-Axes"
            Graticule-Dtype:
              $ref: "#/components/headers/Graticule-Dtype"
            Graticule-Warning:
              $ref: "#/components/headers/Graticule-Warning"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SelectReply"
              example:
                result:
                  shape:
                    - 2
                    - 3
                  axes: yx
                  dtype: float64
                  data:
                    - - 3
                      - 1
                      - 1
                    - - 6
                      - 4
                      - 4
            application/x-npy:
              schema:
                type: string
                format: binary
            application/x-npz:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            image/tiff:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
            image/jpeg:
              schema:
                type: string
                format: binary
            image/webp:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/PastALimit"
        "415":
          $ref: "#/components/responses/UnsupportedFormat"
        "422":
          $ref: "#/components/responses/Unprocessable"
        "503":
          $ref: "#/components/responses/Unavailable"
        "504":
          $ref: "#/components/responses/TimeLimitPassed"
        default:
          $ref: "#/components/responses/Failure"
  /v1/split:
    post:
      operationId: split
      tags:
        - selection
      summary: Several selections from one array
      description: >-
        Each group lists indexes and inclusive ranges, `first:last` or `first:step:last`, between spaces or semicolons.
        Its items are returned in `outputs`, under `0`, `1` and so on. Groups may overlap.


        Inputs:


        - `image`: The picture, matrix or volume.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SplitRequest"
            example:
              image:
                data:
                  - 10
                  - 20
                  - 30
                  - 40
                  - 50
              groups:
                - 0:1 4
                - 3:-1:2
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/SplitForm"
      responses:
        "200":
          description: The reply in JSON, or its array as a file.
          headers:
            X-Request-Id:
              $ref: "#/components/headers/X-Request-Id"
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Graticule-Shape:
              $ref: "#/components/headers/Graticule-Shape"
            Graticule-Axes:
              $ref: "#/components/headers/Graticule-Axes"
            Graticule-Dtype:
              $ref: "#/components/headers/Graticule-Dtype"
            Graticule-Warning:
              $ref: "#/components/headers/Graticule-Warning"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SplitReply"
              example:
                outputs:
                  "0":
                    shape:
                      - 3
                    axes: "y"
                    dtype: float64
                    data:
                      - 10
                      - 20
                      - 50
                  "1":
                    shape:
                      - 2
                    axes: "y"
                    dtype: float64
                    data:
                      - 40
                      - 30
            application/x-npy:
              schema:
                type: string
                format: binary
            application/x-npz:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            image/tiff:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
            image/jpeg:
              schema:
                type: string
                format: binary
            image/webp:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/PastALimit"
        "415":
          $ref: "#/components/responses/UnsupportedFormat"
        "422":
          $ref: "#/components/responses/Unprocessable"
        "503":
          $ref: "#/components/responses/Unavailable"
        "504":
          $ref: "#/components/responses/TimeLimitPassed"
        default:
          $ref: "#/components/responses/Failure"
  /v1/switch:
    post:
      operationId: switch
      tags:
        - selection
      summary: One of several arrays, whole or sample by sample
      description: >-
        Passes on the one of `images` that ⌊`control`⌋ numbers, or chooses for each sample by `controlMap`. Given a
        single vector, it chooses among its elements, so a `controlMap` makes that a look-up table. Inputs of one sample
        are expanded to the size of the others.


        Inputs:


        - `images`: The arrays to choose between.

        - `controlMap` (optional): A control value for each sample, or for each pixel.

        - `fallback` (optional): What is passed on when nothing is chosen; see `onMiss`.


        Give at most one of `control`, `controlMap`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SwitchRequest"
            example:
              images:
                - data:
                    - 1
                    - 2
                    - 3
                - data:
                    - 10
                    - 20
                    - 30
              controlMap:
                data:
                  - 1
                  - 0
                  - 1
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/SwitchForm"
      responses:
        "200":
          description: The reply in JSON, or its array as a file.
          headers:
            X-Request-Id:
              $ref: "#/components/headers/X-Request-Id"
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Graticule-Shape:
              $ref: "#/components/headers/Graticule-Shape"
            Graticule-Axes:
              $ref: "#/components/headers/Graticule-Axes"
            Graticule-Dtype:
              $ref: "#/components/headers/Graticule-Dtype"
            Graticule-Warning:
              $ref: "#/components/headers/Graticule-Warning"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SwitchReply"
              example:
                result:
                  shape:
                    - 3
                  axes: "y"
                  dtype: float64
                  data:
                    - 10
                    - 2
                    - 30
            application/x-npy:
              schema:
                type: string
                format: binary
            application/x-npz:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            image/tiff:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
            image/jpeg:
              schema:
                type: string
                format: binary
            image/webp:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/PastALimit"
        "415":
          $ref: "#/components/responses/UnsupportedFormat"
        "422":
          $ref: "#/components/responses/Unprocessable"
        "503":
          $ref: "#/components/responses/Unavailable"
        "504":
          $ref: "#/components/responses/TimeLimitPassed"
        default:
          $ref: "#/components/responses/Failure"
  /v1/insert-zero:
    post:
      operationId: insertZero
      tags:
        - selection
      summary: Spreads the samples out with zeros between them
      description: >-
        `insertion` is repeated along the axis: a 1 takes the next item of `image`, and a 0 writes zeros. The length of
        the axis must be a multiple of the number of ones.


        Inputs:


        - `image`: The picture, matrix or volume.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InsertZeroRequest"
            example:
              image:
                data:
                  - 1
                  - 2
                  - 3
                  - 4
              insertion:
                - 1
                - 0
                - 1
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/InsertZeroForm"
      responses:
        "200":
          description: The reply in JSON, or its array as a file.
          headers:
            X-Request-Id:
              $ref: "#/components/headers/X-Request-Id"
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Graticule-Shape:
              $ref: "#/components/headers/Graticule-Shape"
            Graticule-Axes:
              $ref: "#/components/headers/Graticule-Axes"
            Graticule-Dtype:
              $ref: "#/components/headers/Graticule-Dtype"
            Graticule-Warning:
              $ref: "#/components/headers/Graticule-Warning"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InsertZeroReply"
              example:
                result:
                  shape:
                    - 6
                  axes: "y"
                  dtype: float64
                  data:
                    - 1
                    - 0
                    - 2
                    - 3
                    - 0
                    - 4
            application/x-npy:
              schema:
                type: string
                format: binary
            application/x-npz:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            image/tiff:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
            image/jpeg:
              schema:
                type: string
                format: binary
            image/webp:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/PastALimit"
        "415":
          $ref: "#/components/responses/UnsupportedFormat"
        "422":
          $ref: "#/components/responses/Unprocessable"
        "503":
          $ref: "#/components/responses/Unavailable"
        "504":
          $ref: "#/components/responses/TimeLimitPassed"
        default:
          $ref: "#/components/responses/Failure"
  /v1/pipeline:
    post:
      operationId: pipeline
      tags:
        - composition
      summary: Run several operations in a row
      description: >-
        Runs `steps` in order, with the arrays staying decoded between them. A step's `image` is the latest result so
        far, unless its `inputs` says otherwise. The reply has the last `result`, the measurements of each step in
        `values`, and the arrays listed in `keep` in `outputs`. All steps are validated before any runs. With `roi`, the
        steps see only the cut-out, and count positions from its corner.


        Inputs:


        - `image` (optional): The picture, matrix or volume.

        - `inputs` (optional): Further arrays that steps can refer to by name.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PipelineRequest"
            example:
              image:
                data:
                  - - 1
                    - 2
                    - 3
              steps:
                - id: doubled
                  operation: convert
                  params:
                    scale: 2
                    dtype: uint8
                - id: cropped
                  operation: convert
                  params:
                    roi:
                      x: 1
                      "y": 0
                      width: 2
                      height: 1
              keep:
                - doubled
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/PipelineForm"
      responses:
        "200":
          description: The reply in JSON, or its array as a file.
          headers:
            X-Request-Id:
              $ref: "#/components/headers/X-Request-Id"
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Graticule-Shape:
              $ref: "#/components/headers/Graticule-Shape"
            Graticule-Axes:
              $ref: "#/components/headers/Graticule-Axes"
            Graticule-Dtype:
              $ref: "#/components/headers/Graticule-Dtype"
            Graticule-Warning:
              $ref: "#/components/headers/Graticule-Warning"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PipelineReply"
              example:
                result:
                  shape:
                    - 1
                    - 2
                  axes: yx
                  dtype: uint8
                  data:
                    - - 4
                      - 6
                outputs:
                  doubled:
                    shape:
                      - 1
                      - 3
                    axes: yx
                    dtype: uint8
                    data:
                      - - 2
                        - 4
                        - 6
                values:
                  doubled: {}
                  cropped: {}
            application/x-npy:
              schema:
                type: string
                format: binary
            application/x-npz:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            image/tiff:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
            image/jpeg:
              schema:
                type: string
                format: binary
            image/webp:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/PastALimit"
        "415":
          $ref: "#/components/responses/UnsupportedFormat"
        "422":
          $ref: "#/components/responses/Unprocessable"
        "503":
          $ref: "#/components/responses/Unavailable"
        "504":
          $ref: "#/components/responses/TimeLimitPassed"
        default:
          $ref: "#/components/responses/Failure"
  /v1/for-each:
    post:
      operationId: forEach
      tags:
        - composition
      summary: Run an operation on each slice of an array
      description: >-
        Cuts `image` along `axis` into slices that keep their axes, and runs `operation` on each, in parallel. A
        remainder is an error. The slices' arrays are joined along `concatAxis`, which is added if they lack it, and
        `items[i]` has the measurements of slice i, with positions counted within that slice.


        Inputs:


        - `image`: The picture, matrix or volume.

        - `inputs` (optional): The operation's other inputs, by name.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ForEachRequest"
            example:
              image:
                data:
                  - - 1
                    - 2
                  - - 3
                    - 4
              operation: convert
              paramsEach:
                - scale: 10
                - scale: 100
              concatAxis: columns
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/ForEachForm"
      responses:
        "200":
          description: The reply in JSON, or its array as a file.
          headers:
            X-Request-Id:
              $ref: "#/components/headers/X-Request-Id"
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
            Graticule-Shape:
              $ref: "#/components/headers/Graticule-Shape"
            Graticule-Axes:
              $ref: "#/components/headers/Graticule-Axes"
            Graticule-Dtype:
              $ref: "#/components/headers/Graticule-Dtype"
            Graticule-Warning:
              $ref: "#/components/headers/Graticule-Warning"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ForEachReply"
              example:
                result:
                  shape:
                    - 1
                    - 4
                  axes: yx
                  dtype: float64
                  data:
                    - - 10
                      - 20
                      - 300
                      - 400
                items:
                  - {}
                  - {}
            application/x-npy:
              schema:
                type: string
                format: binary
            application/x-npz:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            image/tiff:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
            image/jpeg:
              schema:
                type: string
                format: binary
            image/webp:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/PastALimit"
        "415":
          $ref: "#/components/responses/UnsupportedFormat"
        "422":
          $ref: "#/components/responses/Unprocessable"
        "503":
          $ref: "#/components/responses/Unavailable"
        "504":
          $ref: "#/components/responses/TimeLimitPassed"
        default:
          $ref: "#/components/responses/Failure"
  /v1/batch:
    post:
      operationId: batch
      tags:
        - composition
      summary: Run an operation on many requests
      description: >-
        Runs `operation` with `params` on each of `items`, in parallel. In multipart, repeated `image` and `reference`
        parts pair up in order. Each item has its own status, and one failure spoils no other. `channels`, `gray` and
        `roi` serve every item that does not give its own.


        Inputs:


        - `image` (optional): One picture for each item.

        - `reference` (optional): One reference for each item.

        - `inputs` (optional): Inputs that all items share, such as `template`, by name.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BatchRequest"
            example:
              operation: convert
              params:
                dtype: uint8
              items:
                - image:
                    data:
                      - - 1.4
                        - 300
                - image:
                    data:
                      - - 5
                        - 6
                  roi:
                    x: 1
                    "y": 0
                    width: 1
                    height: 1
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/BatchForm"
      responses:
        "200":
          description: The measurements.
          headers:
            X-Request-Id:
              $ref: "#/components/headers/X-Request-Id"
            Server-Timing:
              $ref: "#/components/headers/Server-Timing"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BatchReply"
              example:
                items:
                  - status: 200
                    value:
                      result:
                        shape:
                          - 1
                          - 2
                        axes: yx
                        dtype: uint8
                        data:
                          - - 1
                            - 255
                  - status: 200
                    value:
                      result:
                        shape:
                          - 1
                          - 1
                        axes: yx
                        dtype: uint8
                        data:
                          - - 6
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "413":
          $ref: "#/components/responses/PastALimit"
        "415":
          $ref: "#/components/responses/UnsupportedFormat"
        "422":
          $ref: "#/components/responses/Unprocessable"
        "503":
          $ref: "#/components/responses/Unavailable"
        "504":
          $ref: "#/components/responses/TimeLimitPassed"
        default:
          $ref: "#/components/responses/Failure"
  /v1/operations:
    get:
      operationId: listOperations
      tags:
        - service
      summary: List the operations
      description: Each with its inputs, parameters and an example.
      responses:
        "200":
          description: The operations.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OperationList"
        "401":
          $ref: "#/components/responses/Unauthorized"
  /healthz:
    get:
      operationId: checkLiveness
      tags:
        - service
      summary: Liveness
      description: Answers as long as the process does, however busy it is.
      security: []
      responses:
        "200":
          description: The process is alive.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
        "400":
          $ref: "#/components/responses/BadRequest"
  /readyz:
    get:
      operationId: checkReadiness
      tags:
        - service
      summary: Readiness
      description: Fails while shutting down, and while no worker is running.
      security: []
      responses:
        "200":
          description: The service takes requests.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
        "400":
          $ref: "#/components/responses/BadRequest"
        "503":
          $ref: "#/components/responses/Unavailable"
  /metrics:
    get:
      operationId: getMetrics
      tags:
        - service
      summary: Metrics
      description: Requests, durations, the queue, the workers and memory.
      responses:
        "200":
          description: The metrics, in Prometheus's text format.
          content:
            text/plain:
              schema:
                type: string
        "401":
          $ref: "#/components/responses/Unauthorized"
components:
  securitySchemes:
    apiKey:
      type: http
      scheme: bearer
      description: Needed only if the operator has set API keys.
  headers:
    X-Request-Id:
      description: The id under which the request is logged. A request's own is kept.
      schema:
        type: string
    Server-Timing:
      description: "`queue`, `decode`, `compute` and `encode`, in milliseconds."
      schema:
        type: string
    Graticule-Shape:
      description: "For a file: the shape of its array, such as `480,640`."
      schema:
        type: string
    Graticule-Axes:
      description: "For a file: the axes of its array."
      schema:
        type: string
    Graticule-Dtype:
      description: "For a file: the type of its samples."
      schema:
        type: string
    Graticule-Warning:
      description: "For a file: the warnings, if there are any."
      schema:
        type: string
  responses:
    BadRequest:
      description: The request is malformed, or a parameter is invalid.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Unauthorized:
      description: The service has API keys, and the request has none of them.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    PastALimit:
      description: The request is past a limit, which the problem names.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    UnsupportedFormat:
      description: A file is in an unknown or refused format.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Unprocessable:
      description: A file is damaged, or the inputs do not fit each other or the parameters.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Unavailable:
      description: The service is full or shutting down. `Retry-After` says when to try again.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    TimeLimitPassed:
      description: The time limit passed, and the work was stopped.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Failure:
      description: Any other failure, such as a `url` that is not allowed (403) or cannot be fetched (502).
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
  schemas:
    InputArray:
      type: object
      description: An array, as exactly one of `data`, `base64`, `file` and `url`. A bare nested list is accepted too.
      additionalProperties: false
      properties:
        shape:
          type: array
          items:
            type: integer
          description: The length of each axis.
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: What the axes are; `c` is the channels.
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The type of the samples.
        data:
          type: array
          items: {}
          description: Nested lists, or a flat list with `shape`; float64 unless `dtype` says otherwise. Non-finite values are the
            strings `NaN`, `Infinity` and `-Infinity`.
        base64:
          type: string
          description: Little-endian samples, row by row. Needs `shape` and `dtype`.
        file:
          type: string
          description: Base64 of any supported file, with or without a `data:` prefix.
        url:
          type: string
          description: A file to fetch, from an origin that the operator has allowed.
    OutputArray:
      type: object
      description: An array. The parameter `encoding` decides whether it has `data`, `base64` or `file`.
      required:
        - shape
        - axes
        - dtype
      properties:
        shape:
          type: array
          items:
            type: integer
          description: The length of each axis.
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: What the axes are; `c` is the channels.
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The type of the samples.
        data:
          type: array
          items: {}
          description: Nested lists. Non-finite values are the strings `NaN`, `Infinity` and `-Infinity`.
        base64:
          type: string
          description: Little-endian samples, row by row.
        file:
          type: string
          description: Base64 of a PNG, TIFF or npy file.
    Problem:
      type: object
      description: An RFC 9457 problem.
      required:
        - status
        - title
        - code
        - detail
      properties:
        status:
          type: integer
          description: The HTTP status.
        title:
          type: string
        code:
          type: string
          description: "A stable name: malformed-request, unknown-field, missing-field, conflicting-fields, invalid-parameter,
            invalid-array, invalid-expression, unauthorized, url-not-allowed, not-found, unknown-operation, unknown-job,
            method-not-allowed, upload-timeout, job-not-finished, limit-exceeded, unsupported-format, damaged-file,
            invalid-table, ambiguous-input, input-mismatch, overflow, format-mismatch, cancelled, internal,
            worker-failed, fetch-failed, overloaded, shutting-down, job-store-unavailable, timeout."
        detail:
          type: string
          description: The field, the rule and the value received.
        field:
          type: string
          description: The field at fault, where there is one.
    Health:
      type: object
      required:
        - status
      properties:
        status:
          type: string
          enum:
            - ok
    Rectangle:
      additionalProperties: false
      type: object
      required:
        - x
        - "y"
        - width
        - height
      properties:
        x:
          type: integer
          description: The left column.
        "y":
          type: integer
          description: The top row.
        width:
          minimum: 1
          type: integer
        height:
          minimum: 1
          type: integer
    InspectRequest:
      type: object
      additionalProperties: false
      required:
        - image
      properties:
        image:
          $ref: "#/components/schemas/InputArray"
        channels:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            minimum: 0
            type: integer
          description: The channels to keep, in order. One channel left drops the `c` axis.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        roi:
          $ref: "#/components/schemas/Rectangle"
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    InspectForm:
      type: object
      required:
        - image
      properties:
        image:
          type: string
          format: binary
          description: The picture, matrix or volume.
        channels:
          type: string
          description: The channels to keep, in order. One channel left drops the `c` axis. Written as values with commas between
            them.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        roi:
          type: string
          description: The rectangle to work on. It must lie inside the image. Written as `x,y,width,height`.
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0. Written as values with
            commas between them."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    InspectReply:
      type: object
      required:
        - shape
        - axes
        - dtype
      properties:
        shape:
          type: array
          items:
            type: integer
          description: The length of each axis.
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: What each axis is.
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The type of the samples.
        format:
          type: string
          description: The format that the input came in. Absent for the result of an earlier step.
        warnings:
          type: array
          items:
            type: string
          description: Present when there are any.
    ConvertRequest:
      type: object
      additionalProperties: false
      required:
        - image
      properties:
        image:
          $ref: "#/components/schemas/InputArray"
        channels:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            minimum: 0
            type: integer
          description: The channels to keep, in order. One channel left drops the `c` axis.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        roi:
          $ref: "#/components/schemas/Rectangle"
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The result's type. Each operation has a default.
        scale:
          type: number
          format: double
          description: "The stored value is cast(value × scale + bias). Default: `1`."
        bias:
          type: number
          format: double
          description: "Added after `scale`, before the cast. Default: `0`."
        rounding:
          type: string
          enum:
            - nearest
            - round
            - convergent
            - floor
            - ceiling
            - zero
          description: "For integer results. Ties go up under `nearest`, away from 0 under `round`, to even under `convergent`.
            Default: `nearest`."
        overflow:
          type: string
          enum:
            - saturate
            - wrap
            - error
          description: "What becomes of a value that `dtype` cannot hold. NaN cast to an integer is 0. Default: `saturate`."
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    ConvertForm:
      type: object
      required:
        - image
      properties:
        image:
          type: string
          format: binary
          description: The picture, matrix or volume.
        channels:
          type: string
          description: The channels to keep, in order. One channel left drops the `c` axis. Written as values with commas between
            them.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        roi:
          type: string
          description: The rectangle to work on. It must lie inside the image. Written as `x,y,width,height`.
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The result's type. Each operation has a default.
        scale:
          type: number
          format: double
          description: "The stored value is cast(value × scale + bias). Default: `1`."
        bias:
          type: number
          format: double
          description: "Added after `scale`, before the cast. Default: `0`."
        rounding:
          type: string
          enum:
            - nearest
            - round
            - convergent
            - floor
            - ceiling
            - zero
          description: "For integer results. Ties go up under `nearest`, away from 0 under `round`, to even under `convergent`.
            Default: `nearest`."
        overflow:
          type: string
          enum:
            - saturate
            - wrap
            - error
          description: "What becomes of a value that `dtype` cannot hold. NaN cast to an integer is 0. Default: `saturate`."
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0. Written as values with
            commas between them."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    ConvertReply:
      type: object
      properties:
        result:
          $ref: "#/components/schemas/OutputArray"
        outputs:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/OutputArray"
          description: Further arrays.
        warnings:
          type: array
          items:
            type: string
          description: Present when there are any.
    SubmatrixRequest:
      type: object
      additionalProperties: false
      required:
        - image
      properties:
        image:
          $ref: "#/components/schemas/InputArray"
        rowStart:
          type: string
          description: The first row to keep; `first` by default.
        rowEnd:
          type: string
          description: The last row to keep; `last` by default.
        row:
          type: string
          description: The one row to keep.
        columnStart:
          type: string
          description: The first column to keep; `first` by default.
        columnEnd:
          type: string
          description: The last column to keep; `last` by default.
        column:
          type: string
          description: The one column to keep.
        indexBase:
          minimum: 0
          maximum: 1
          type: integer
          description: "The number of the first item: 0, or 1 as in MATLAB. Default: `0`."
        invalidIndex:
          type: string
          enum:
            - error
            - clip
            - warn
          description: "What an index outside the array does. `clip` takes the nearest item, and `warn` also says so. Default:
            `error`."
        channels:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            minimum: 0
            type: integer
          description: The channels to keep, in order. One channel left drops the `c` axis.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The result's type. Each operation has a default.
        scale:
          type: number
          format: double
          description: "The stored value is cast(value × scale + bias). Default: `1`."
        bias:
          type: number
          format: double
          description: "Added after `scale`, before the cast. Default: `0`."
        rounding:
          type: string
          enum:
            - nearest
            - round
            - convergent
            - floor
            - ceiling
            - zero
          description: "For integer results. Ties go up under `nearest`, away from 0 under `round`, to even under `convergent`.
            Default: `nearest`."
        overflow:
          type: string
          enum:
            - saturate
            - wrap
            - error
          description: "What becomes of a value that `dtype` cannot hold. NaN cast to an integer is 0. Default: `saturate`."
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    SubmatrixForm:
      type: object
      required:
        - image
      properties:
        image:
          type: string
          format: binary
          description: The picture, matrix or volume.
        rowStart:
          type: string
          description: The first row to keep; `first` by default.
        rowEnd:
          type: string
          description: The last row to keep; `last` by default.
        row:
          type: string
          description: The one row to keep.
        columnStart:
          type: string
          description: The first column to keep; `first` by default.
        columnEnd:
          type: string
          description: The last column to keep; `last` by default.
        column:
          type: string
          description: The one column to keep.
        indexBase:
          minimum: 0
          maximum: 1
          type: integer
          description: "The number of the first item: 0, or 1 as in MATLAB. Default: `0`."
        invalidIndex:
          type: string
          enum:
            - error
            - clip
            - warn
          description: "What an index outside the array does. `clip` takes the nearest item, and `warn` also says so. Default:
            `error`."
        channels:
          type: string
          description: The channels to keep, in order. One channel left drops the `c` axis. Written as values with commas between
            them.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The result's type. Each operation has a default.
        scale:
          type: number
          format: double
          description: "The stored value is cast(value × scale + bias). Default: `1`."
        bias:
          type: number
          format: double
          description: "Added after `scale`, before the cast. Default: `0`."
        rounding:
          type: string
          enum:
            - nearest
            - round
            - convergent
            - floor
            - ceiling
            - zero
          description: "For integer results. Ties go up under `nearest`, away from 0 under `round`, to even under `convergent`.
            Default: `nearest`."
        overflow:
          type: string
          enum:
            - saturate
            - wrap
            - error
          description: "What becomes of a value that `dtype` cannot hold. NaN cast to an integer is 0. Default: `saturate`."
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0. Written as values with
            commas between them."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    SubmatrixReply:
      type: object
      properties:
        result:
          $ref: "#/components/schemas/OutputArray"
        outputs:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/OutputArray"
          description: Further arrays.
        warnings:
          type: array
          items:
            type: string
          description: Present when there are any.
    SelectRequest:
      type: object
      additionalProperties: false
      required:
        - image
      properties:
        image:
          $ref: "#/components/schemas/InputArray"
        inputs:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/InputArray"
          description: Further arrays that are as long as `image` along the axis.
        indices:
          minItems: 1
          type: array
          items:
            type: integer
          description: The items to take.
        keep:
          minItems: 1
          type: array
          items:
            type: boolean
          description: For each item, whether to take it.
        fillValue:
          type: number
          format: double
          description: With `keep`, pads the result's end with this value to the length of `image`.
        axis:
          type: string
          enum:
            - rows
            - columns
            - pages
            - channels
          description: "The axis to work along. A vector has only its one axis, whatever this says. Default: `rows`."
        indexBase:
          minimum: 0
          maximum: 1
          type: integer
          description: "The number of the first item: 0, or 1 as in MATLAB. Default: `0`."
        invalidIndex:
          type: string
          enum:
            - error
            - clip
            - warn
          description: "What an index outside the array does. `clip` takes the nearest item, and `warn` also says so. Default:
            `error`."
        channels:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            minimum: 0
            type: integer
          description: The channels to keep, in order. One channel left drops the `c` axis.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The result's type. Each operation has a default.
        scale:
          type: number
          format: double
          description: "The stored value is cast(value × scale + bias). Default: `1`."
        bias:
          type: number
          format: double
          description: "Added after `scale`, before the cast. Default: `0`."
        rounding:
          type: string
          enum:
            - nearest
            - round
            - convergent
            - floor
            - ceiling
            - zero
          description: "For integer results. Ties go up under `nearest`, away from 0 under `round`, to even under `convergent`.
            Default: `nearest`."
        overflow:
          type: string
          enum:
            - saturate
            - wrap
            - error
          description: "What becomes of a value that `dtype` cannot hold. NaN cast to an integer is 0. Default: `saturate`."
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    SelectForm:
      type: object
      required:
        - image
      properties:
        image:
          type: string
          format: binary
          description: The picture, matrix or volume.
        inputs:
          type: string
          description: Further arrays that are as long as `image` along the axis. A JSON object, or a part `inputs.NAME` for each
            file.
        indices:
          type: string
          description: The items to take. Written as values with commas between them.
        keep:
          type: string
          description: For each item, whether to take it. Written as values with commas between them.
        fillValue:
          type: number
          format: double
          description: With `keep`, pads the result's end with this value to the length of `image`.
        axis:
          type: string
          enum:
            - rows
            - columns
            - pages
            - channels
          description: "The axis to work along. A vector has only its one axis, whatever this says. Default: `rows`."
        indexBase:
          minimum: 0
          maximum: 1
          type: integer
          description: "The number of the first item: 0, or 1 as in MATLAB. Default: `0`."
        invalidIndex:
          type: string
          enum:
            - error
            - clip
            - warn
          description: "What an index outside the array does. `clip` takes the nearest item, and `warn` also says so. Default:
            `error`."
        channels:
          type: string
          description: The channels to keep, in order. One channel left drops the `c` axis. Written as values with commas between
            them.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The result's type. Each operation has a default.
        scale:
          type: number
          format: double
          description: "The stored value is cast(value × scale + bias). Default: `1`."
        bias:
          type: number
          format: double
          description: "Added after `scale`, before the cast. Default: `0`."
        rounding:
          type: string
          enum:
            - nearest
            - round
            - convergent
            - floor
            - ceiling
            - zero
          description: "For integer results. Ties go up under `nearest`, away from 0 under `round`, to even under `convergent`.
            Default: `nearest`."
        overflow:
          type: string
          enum:
            - saturate
            - wrap
            - error
          description: "What becomes of a value that `dtype` cannot hold. NaN cast to an integer is 0. Default: `saturate`."
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0. Written as values with
            commas between them."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    SelectReply:
      type: object
      properties:
        result:
          $ref: "#/components/schemas/OutputArray"
        outputs:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/OutputArray"
          description: Further arrays.
        warnings:
          type: array
          items:
            type: string
          description: Present when there are any.
    SplitRequest:
      type: object
      additionalProperties: false
      required:
        - image
        - groups
      properties:
        image:
          $ref: "#/components/schemas/InputArray"
        groups:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            maxLength: 65536
            type: string
          description: One text for each output, such as `4`, `1:2 5`, `7;8` or `10:-1:6`.
        axis:
          type: string
          enum:
            - rows
            - columns
            - pages
            - channels
          description: "The axis to work along. A vector has only its one axis, whatever this says. Default: `rows`."
        indexBase:
          minimum: 0
          maximum: 1
          type: integer
          description: "The number of the first item: 0, or 1 as in MATLAB. Default: `0`."
        invalidIndex:
          type: string
          enum:
            - error
            - clip
            - warn
          description: "What an index outside the array does. `clip` takes the nearest item, and `warn` also says so. Default:
            `error`."
        channels:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            minimum: 0
            type: integer
          description: The channels to keep, in order. One channel left drops the `c` axis.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The result's type. Each operation has a default.
        scale:
          type: number
          format: double
          description: "The stored value is cast(value × scale + bias). Default: `1`."
        bias:
          type: number
          format: double
          description: "Added after `scale`, before the cast. Default: `0`."
        rounding:
          type: string
          enum:
            - nearest
            - round
            - convergent
            - floor
            - ceiling
            - zero
          description: "For integer results. Ties go up under `nearest`, away from 0 under `round`, to even under `convergent`.
            Default: `nearest`."
        overflow:
          type: string
          enum:
            - saturate
            - wrap
            - error
          description: "What becomes of a value that `dtype` cannot hold. NaN cast to an integer is 0. Default: `saturate`."
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    SplitForm:
      type: object
      required:
        - image
        - groups
      properties:
        image:
          type: string
          format: binary
          description: The picture, matrix or volume.
        groups:
          type: string
          description: One text for each output, such as `4`, `1:2 5`, `7;8` or `10:-1:6`. Written as values with commas between
            them.
        axis:
          type: string
          enum:
            - rows
            - columns
            - pages
            - channels
          description: "The axis to work along. A vector has only its one axis, whatever this says. Default: `rows`."
        indexBase:
          minimum: 0
          maximum: 1
          type: integer
          description: "The number of the first item: 0, or 1 as in MATLAB. Default: `0`."
        invalidIndex:
          type: string
          enum:
            - error
            - clip
            - warn
          description: "What an index outside the array does. `clip` takes the nearest item, and `warn` also says so. Default:
            `error`."
        channels:
          type: string
          description: The channels to keep, in order. One channel left drops the `c` axis. Written as values with commas between
            them.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The result's type. Each operation has a default.
        scale:
          type: number
          format: double
          description: "The stored value is cast(value × scale + bias). Default: `1`."
        bias:
          type: number
          format: double
          description: "Added after `scale`, before the cast. Default: `0`."
        rounding:
          type: string
          enum:
            - nearest
            - round
            - convergent
            - floor
            - ceiling
            - zero
          description: "For integer results. Ties go up under `nearest`, away from 0 under `round`, to even under `convergent`.
            Default: `nearest`."
        overflow:
          type: string
          enum:
            - saturate
            - wrap
            - error
          description: "What becomes of a value that `dtype` cannot hold. NaN cast to an integer is 0. Default: `saturate`."
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0. Written as values with
            commas between them."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    SplitReply:
      type: object
      properties:
        result:
          $ref: "#/components/schemas/OutputArray"
        outputs:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/OutputArray"
          description: Further arrays.
        warnings:
          type: array
          items:
            type: string
          description: Present when there are any.
    SwitchRequest:
      type: object
      additionalProperties: false
      required:
        - images
      properties:
        images:
          type: array
          items:
            $ref: "#/components/schemas/InputArray"
          description: The arrays to choose between.
        controlMap:
          $ref: "#/components/schemas/InputArray"
        fallback:
          $ref: "#/components/schemas/InputArray"
        control:
          type: number
          format: double
          description: Rounded down, the number of the image to pass on.
        cases:
          minItems: 1
          type: array
          items:
            type: array
            items:
              type: integer
          description: For each image, the control values that choose it, instead of its position.
        indexBase:
          minimum: 0
          maximum: 1
          type: integer
          description: "The number of the first item: 0, or 1 as in MATLAB. Default: `0`."
        onMiss:
          type: string
          enum:
            - error
            - warn
            - ignore
          description: "What a control value that chooses nothing does. `warn` and `ignore` use `fallback`, else the last image.
            Default: `error`."
        allowDifferentSizes:
          type: boolean
          description: "With `control`, the images may differ in size. Default: `false`."
        requireSameType:
          type: boolean
          description: "Refuse mixed types, which otherwise become float64. Default: `false`."
        channels:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            minimum: 0
            type: integer
          description: The channels to keep, in order. One channel left drops the `c` axis.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The result's type. Each operation has a default.
        scale:
          type: number
          format: double
          description: "The stored value is cast(value × scale + bias). Default: `1`."
        bias:
          type: number
          format: double
          description: "Added after `scale`, before the cast. Default: `0`."
        rounding:
          type: string
          enum:
            - nearest
            - round
            - convergent
            - floor
            - ceiling
            - zero
          description: "For integer results. Ties go up under `nearest`, away from 0 under `round`, to even under `convergent`.
            Default: `nearest`."
        overflow:
          type: string
          enum:
            - saturate
            - wrap
            - error
          description: "What becomes of a value that `dtype` cannot hold. NaN cast to an integer is 0. Default: `saturate`."
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    SwitchForm:
      type: object
      required:
        - images
      properties:
        images:
          type: array
          items:
            type: string
            format: binary
          description: The arrays to choose between.
        controlMap:
          type: string
          format: binary
          description: A control value for each sample, or for each pixel.
        fallback:
          type: string
          format: binary
          description: What is passed on when nothing is chosen; see `onMiss`.
        control:
          type: number
          format: double
          description: Rounded down, the number of the image to pass on.
        cases:
          type: string
          description: For each image, the control values that choose it, instead of its position. Written as JSON.
        indexBase:
          minimum: 0
          maximum: 1
          type: integer
          description: "The number of the first item: 0, or 1 as in MATLAB. Default: `0`."
        onMiss:
          type: string
          enum:
            - error
            - warn
            - ignore
          description: "What a control value that chooses nothing does. `warn` and `ignore` use `fallback`, else the last image.
            Default: `error`."
        allowDifferentSizes:
          type: boolean
          description: "With `control`, the images may differ in size. Default: `false`."
        requireSameType:
          type: boolean
          description: "Refuse mixed types, which otherwise become float64. Default: `false`."
        channels:
          type: string
          description: The channels to keep, in order. One channel left drops the `c` axis. Written as values with commas between
            them.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The result's type. Each operation has a default.
        scale:
          type: number
          format: double
          description: "The stored value is cast(value × scale + bias). Default: `1`."
        bias:
          type: number
          format: double
          description: "Added after `scale`, before the cast. Default: `0`."
        rounding:
          type: string
          enum:
            - nearest
            - round
            - convergent
            - floor
            - ceiling
            - zero
          description: "For integer results. Ties go up under `nearest`, away from 0 under `round`, to even under `convergent`.
            Default: `nearest`."
        overflow:
          type: string
          enum:
            - saturate
            - wrap
            - error
          description: "What becomes of a value that `dtype` cannot hold. NaN cast to an integer is 0. Default: `saturate`."
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0. Written as values with
            commas between them."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    SwitchReply:
      type: object
      properties:
        result:
          $ref: "#/components/schemas/OutputArray"
        outputs:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/OutputArray"
          description: Further arrays.
        warnings:
          type: array
          items:
            type: string
          description: Present when there are any.
    InsertZeroRequest:
      type: object
      additionalProperties: false
      required:
        - image
        - insertion
      properties:
        image:
          $ref: "#/components/schemas/InputArray"
        insertion:
          minItems: 1
          type: array
          items:
            minimum: 0
            maximum: 1
            type: integer
          description: The pattern of ones and zeros, with at least one 1.
        axis:
          type: string
          enum:
            - rows
            - columns
            - pages
            - channels
          description: "The axis to work along. A vector has only its one axis, whatever this says. Default: `rows`."
        channels:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            minimum: 0
            type: integer
          description: The channels to keep, in order. One channel left drops the `c` axis.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The result's type. Each operation has a default.
        scale:
          type: number
          format: double
          description: "The stored value is cast(value × scale + bias). Default: `1`."
        bias:
          type: number
          format: double
          description: "Added after `scale`, before the cast. Default: `0`."
        rounding:
          type: string
          enum:
            - nearest
            - round
            - convergent
            - floor
            - ceiling
            - zero
          description: "For integer results. Ties go up under `nearest`, away from 0 under `round`, to even under `convergent`.
            Default: `nearest`."
        overflow:
          type: string
          enum:
            - saturate
            - wrap
            - error
          description: "What becomes of a value that `dtype` cannot hold. NaN cast to an integer is 0. Default: `saturate`."
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    InsertZeroForm:
      type: object
      required:
        - image
        - insertion
      properties:
        image:
          type: string
          format: binary
          description: The picture, matrix or volume.
        insertion:
          type: string
          description: The pattern of ones and zeros, with at least one 1. Written as values with commas between them.
        axis:
          type: string
          enum:
            - rows
            - columns
            - pages
            - channels
          description: "The axis to work along. A vector has only its one axis, whatever this says. Default: `rows`."
        channels:
          type: string
          description: The channels to keep, in order. One channel left drops the `c` axis. Written as values with commas between
            them.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The result's type. Each operation has a default.
        scale:
          type: number
          format: double
          description: "The stored value is cast(value × scale + bias). Default: `1`."
        bias:
          type: number
          format: double
          description: "Added after `scale`, before the cast. Default: `0`."
        rounding:
          type: string
          enum:
            - nearest
            - round
            - convergent
            - floor
            - ceiling
            - zero
          description: "For integer results. Ties go up under `nearest`, away from 0 under `round`, to even under `convergent`.
            Default: `nearest`."
        overflow:
          type: string
          enum:
            - saturate
            - wrap
            - error
          description: "What becomes of a value that `dtype` cannot hold. NaN cast to an integer is 0. Default: `saturate`."
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0. Written as values with
            commas between them."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    InsertZeroReply:
      type: object
      properties:
        result:
          $ref: "#/components/schemas/OutputArray"
        outputs:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/OutputArray"
          description: Further arrays.
        warnings:
          type: array
          items:
            type: string
          description: Present when there are any.
    PipelineStep:
      additionalProperties: false
      type: object
      required:
        - operation
      properties:
        operation:
          type: string
          description: The name of any operation.
        id:
          minLength: 1
          maxLength: 128
          type: string
          description: Unique; the operation's name by default.
        params:
          type: object
          additionalProperties: true
          description: Any fields of the operation's request, small literal arrays included.
        inputs:
          type: object
          additionalProperties:
            type: string
          description: Maps an input's name (`images.0` or `inputs.NAME` for a member) to `image`, a name in the request's
            `inputs`, a step's id, or `id.output`.
    PipelineRequest:
      type: object
      additionalProperties: false
      required:
        - steps
      properties:
        image:
          $ref: "#/components/schemas/InputArray"
        inputs:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/InputArray"
          description: Further arrays that steps can refer to by name.
        steps:
          minItems: 1
          maxItems: 64
          type: array
          items:
            $ref: "#/components/schemas/PipelineStep"
          description: What to run.
        keep:
          maxItems: 4096
          type: array
          items:
            type: string
          description: "Arrays to return too: ids of steps, or `id.output`."
        channels:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            minimum: 0
            type: integer
          description: The channels to keep, in order. One channel left drops the `c` axis.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        roi:
          $ref: "#/components/schemas/Rectangle"
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The result's type. Each operation has a default.
        scale:
          type: number
          format: double
          description: "The stored value is cast(value × scale + bias). Default: `1`."
        bias:
          type: number
          format: double
          description: "Added after `scale`, before the cast. Default: `0`."
        rounding:
          type: string
          enum:
            - nearest
            - round
            - convergent
            - floor
            - ceiling
            - zero
          description: "For integer results. Ties go up under `nearest`, away from 0 under `round`, to even under `convergent`.
            Default: `nearest`."
        overflow:
          type: string
          enum:
            - saturate
            - wrap
            - error
          description: "What becomes of a value that `dtype` cannot hold. NaN cast to an integer is 0. Default: `saturate`."
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    PipelineForm:
      type: object
      required:
        - steps
      properties:
        image:
          type: string
          format: binary
          description: The picture, matrix or volume.
        inputs:
          type: string
          description: Further arrays that steps can refer to by name. A JSON object, or a part `inputs.NAME` for each file.
        steps:
          type: string
          description: What to run. Written as JSON.
        keep:
          type: string
          description: "Arrays to return too: ids of steps, or `id.output`. Written as values with commas between them."
        channels:
          type: string
          description: The channels to keep, in order. One channel left drops the `c` axis. Written as values with commas between
            them.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        roi:
          type: string
          description: The rectangle to work on. It must lie inside the image. Written as `x,y,width,height`.
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The result's type. Each operation has a default.
        scale:
          type: number
          format: double
          description: "The stored value is cast(value × scale + bias). Default: `1`."
        bias:
          type: number
          format: double
          description: "Added after `scale`, before the cast. Default: `0`."
        rounding:
          type: string
          enum:
            - nearest
            - round
            - convergent
            - floor
            - ceiling
            - zero
          description: "For integer results. Ties go up under `nearest`, away from 0 under `round`, to even under `convergent`.
            Default: `nearest`."
        overflow:
          type: string
          enum:
            - saturate
            - wrap
            - error
          description: "What becomes of a value that `dtype` cannot hold. NaN cast to an integer is 0. Default: `saturate`."
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0. Written as values with
            commas between them."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    PipelineReply:
      type: object
      required:
        - values
      properties:
        result:
          $ref: "#/components/schemas/OutputArray"
        outputs:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/OutputArray"
          description: Further arrays.
        values:
          type: object
          additionalProperties:
            type: object
            additionalProperties: true
          description: Each step's measurements, by its id.
        warnings:
          type: array
          items:
            type: string
          description: Present when there are any.
    ForEachRequest:
      type: object
      additionalProperties: false
      required:
        - image
        - operation
      properties:
        image:
          $ref: "#/components/schemas/InputArray"
        inputs:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/InputArray"
          description: The operation's other inputs, by name.
        operation:
          type: string
          description: The name of any operation that takes an `image`.
        params:
          type: object
          additionalProperties: true
          description: Any fields of the operation's request, small literal arrays included.
        paramsEach:
          minItems: 1
          maxItems: 65536
          type: array
          items:
            type: object
            additionalProperties: true
            description: Fields that override `params`.
          description: Overrides `params`, with one entry for each slice.
        axis:
          type: string
          enum:
            - rows
            - columns
            - pages
            - channels
          description: "The axis to cut along. Default: `rows`."
        width:
          minimum: 1
          type: integer
          description: "The length of a slice along `axis`. Default: `1`."
        offset:
          type: integer
          description: "The gap between slices. A negative one makes them overlap. Default: `0`."
        iterations:
          minimum: 1
          type: integer
          description: The most slices to take.
        partition:
          maxItems: 4096
          type: array
          items:
            type: string
          description: The members of `inputs` that are cut like `image`.
        concatAxis:
          type: string
          enum:
            - rows
            - columns
            - pages
            - channels
          description: "The axis to join the results along. Default: `rows`."
        channels:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            minimum: 0
            type: integer
          description: The channels to keep, in order. One channel left drops the `c` axis.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        roi:
          $ref: "#/components/schemas/Rectangle"
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The result's type. Each operation has a default.
        scale:
          type: number
          format: double
          description: "The stored value is cast(value × scale + bias). Default: `1`."
        bias:
          type: number
          format: double
          description: "Added after `scale`, before the cast. Default: `0`."
        rounding:
          type: string
          enum:
            - nearest
            - round
            - convergent
            - floor
            - ceiling
            - zero
          description: "For integer results. Ties go up under `nearest`, away from 0 under `round`, to even under `convergent`.
            Default: `nearest`."
        overflow:
          type: string
          enum:
            - saturate
            - wrap
            - error
          description: "What becomes of a value that `dtype` cannot hold. NaN cast to an integer is 0. Default: `saturate`."
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    ForEachForm:
      type: object
      required:
        - image
        - operation
      properties:
        image:
          type: string
          format: binary
          description: The picture, matrix or volume.
        inputs:
          type: string
          description: The operation's other inputs, by name. A JSON object, or a part `inputs.NAME` for each file.
        operation:
          type: string
          description: The name of any operation that takes an `image`.
        params:
          type: string
          description: Any fields of the operation's request, small literal arrays included. Written as JSON.
        paramsEach:
          type: string
          description: Overrides `params`, with one entry for each slice. Written as JSON.
        axis:
          type: string
          enum:
            - rows
            - columns
            - pages
            - channels
          description: "The axis to cut along. Default: `rows`."
        width:
          minimum: 1
          type: integer
          description: "The length of a slice along `axis`. Default: `1`."
        offset:
          type: integer
          description: "The gap between slices. A negative one makes them overlap. Default: `0`."
        iterations:
          minimum: 1
          type: integer
          description: The most slices to take.
        partition:
          type: string
          description: The members of `inputs` that are cut like `image`. Written as values with commas between them.
        concatAxis:
          type: string
          enum:
            - rows
            - columns
            - pages
            - channels
          description: "The axis to join the results along. Default: `rows`."
        channels:
          type: string
          description: The channels to keep, in order. One channel left drops the `c` axis. Written as values with commas between
            them.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        roi:
          type: string
          description: The rectangle to work on. It must lie inside the image. Written as `x,y,width,height`.
        dtype:
          type: string
          enum:
            - uint8
            - int8
            - uint16
            - int16
            - uint32
            - int32
            - uint64
            - int64
            - float32
            - float64
          description: The result's type. Each operation has a default.
        scale:
          type: number
          format: double
          description: "The stored value is cast(value × scale + bias). Default: `1`."
        bias:
          type: number
          format: double
          description: "Added after `scale`, before the cast. Default: `0`."
        rounding:
          type: string
          enum:
            - nearest
            - round
            - convergent
            - floor
            - ceiling
            - zero
          description: "For integer results. Ties go up under `nearest`, away from 0 under `round`, to even under `convergent`.
            Default: `nearest`."
        overflow:
          type: string
          enum:
            - saturate
            - wrap
            - error
          description: "What becomes of a value that `dtype` cannot hold. NaN cast to an integer is 0. Default: `saturate`."
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0. Written as values with
            commas between them."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    ForEachReply:
      type: object
      required:
        - items
      properties:
        result:
          $ref: "#/components/schemas/OutputArray"
        outputs:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/OutputArray"
          description: Further arrays.
        items:
          type: array
          items:
            type: object
            additionalProperties: true
          description: Each slice's measurements.
        warnings:
          type: array
          items:
            type: string
          description: Present when there are any.
    BatchRequest:
      type: object
      additionalProperties: false
      required:
        - operation
      properties:
        image:
          type: array
          items:
            $ref: "#/components/schemas/InputArray"
          description: One picture for each item.
        reference:
          type: array
          items:
            $ref: "#/components/schemas/InputArray"
          description: One reference for each item.
        inputs:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/InputArray"
          description: Inputs that all items share, such as `template`, by name.
        operation:
          type: string
          description: The name of any operation.
        params:
          type: object
          additionalProperties: true
          description: Fields of the operation's request that all items share.
        items:
          minItems: 1
          maxItems: 1000
          type: array
          items:
            type: object
            additionalProperties: true
            description: A request. Its fields override `params`.
          description: The requests.
        channels:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            minimum: 0
            type: integer
          description: The channels to keep, in order. One channel left drops the `c` axis.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        roi:
          $ref: "#/components/schemas/Rectangle"
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          minItems: 1
          maxItems: 4096
          type: array
          items:
            type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    BatchForm:
      type: object
      required:
        - operation
      properties:
        image:
          type: array
          items:
            type: string
            format: binary
          description: One picture for each item.
        reference:
          type: array
          items:
            type: string
            format: binary
          description: One reference for each item.
        inputs:
          type: string
          description: Inputs that all items share, such as `template`, by name. A JSON object, or a part `inputs.NAME` for each
            file.
        operation:
          type: string
          description: The name of any operation.
        params:
          type: string
          description: Fields of the operation's request that all items share. Written as JSON.
        items:
          type: string
          description: The requests. Written as JSON.
        channels:
          type: string
          description: The channels to keep, in order. One channel left drops the `c` axis. Written as values with commas between
            them.
        gray:
          type: boolean
          description: "Work on the luma 0.299 R + 0.587 G + 0.114 B, rounded to nearest for integers. Drops alpha. Default:
            `false`."
        roi:
          type: string
          description: The rectangle to work on. It must lie inside the image. Written as `x,y,width,height`.
        axes:
          type: string
          enum:
            - "y"
            - yx
            - yxc
            - zyx
            - zyxc
          description: Whether a three-dimensional input that does not say is `yxc` or `zyx`.
        columns:
          type: string
          description: "The columns of a table to read, in order: names from its header, or indexes from 0. Written as values with
            commas between them."
        delimiter:
          type: string
          enum:
            - tab
            - semicolon
            - comma
            - pipe
            - space
          description: What separates the cells of a table. By default the table itself decides.
        decimal:
          type: string
          enum:
            - point
            - comma
          description: The decimal mark of a table, which settles a cell such as `1,234`. The other mark groups digits.
        header:
          type: boolean
          description: Whether the first row of a table names its columns, whatever that row looks like.
        skipLines:
          minimum: 0
          type: integer
          description: How many lines at the top of a table to pass over unread.
        format:
          type: string
          enum:
            - json
            - npz
            - npy
            - png
            - tiff
            - csv
            - jpeg
            - webp
          description: The format of the reply. Without it `Accept` decides, and without that the reply is in kind.
        output:
          type: string
          description: The array in `outputs` that a file holds instead of `result`.
        preview:
          type: string
          enum:
            - gray
            - viridis
          description: Stretches the finite range to 8 bits, so that any result can be seen as PNG.
        encoding:
          type: string
          enum:
            - nested
            - base64
            - png
            - tiff
            - npy
          description: "How a JSON reply holds arrays: as lists in `data`, as samples in `base64`, or as a `file`. Default:
            `nested`."
    BatchItem:
      type: object
      required:
        - status
      properties:
        status:
          type: integer
          description: The HTTP status that the item would have had on its own.
        value:
          type: object
          additionalProperties: true
          description: Its reply.
        error:
          $ref: "#/components/schemas/Problem"
    BatchReply:
      type: object
      required:
        - items
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/BatchItem"
          description: In the order of the requests.
        warnings:
          type: array
          items:
            type: string
          description: Present when there are any.
    InputDescription:
      type: object
      required:
        - name
        - description
        - required
      properties:
        name:
          type: string
        description:
          type: string
        required:
          type: boolean
        many:
          type: string
          enum:
            - list
            - map
          description: Set if it holds several arrays.
    ParameterDescription:
      type: object
      required:
        - name
        - required
        - group
        - schema
      properties:
        name:
          type: string
        required:
          type: boolean
        group:
          type: string
          enum:
            - own
            - region
            - cast
            - read
            - write
          description: "`own`, or which shared parameters it is among."
        schema:
          type: object
          additionalProperties: true
          description: Its JSON Schema, with its description and default.
    OperationExample:
      type: object
      required:
        - request
        - reply
      properties:
        request:
          type: object
          additionalProperties: true
          description: A JSON request.
        reply:
          type: object
          additionalProperties: true
          description: Its reply.
    OperationDescription:
      type: object
      required:
        - name
        - family
        - summary
        - description
        - inputs
        - parameters
        - exclusive
        - returnsArrays
        - measurements
        - example
      properties:
        name:
          type: string
        family:
          type: string
          enum:
            - arrays
            - integral
            - statistics
            - proximity
            - rank
            - custom
            - selection
            - composition
        summary:
          type: string
        description:
          type: string
          description: The definition, in Markdown.
        inputs:
          type: array
          items:
            $ref: "#/components/schemas/InputDescription"
        parameters:
          type: array
          items:
            $ref: "#/components/schemas/ParameterDescription"
        exclusive:
          type: array
          items:
            type: array
            items:
              type: string
          description: Groups of fields of which only one may be given.
        returnsArrays:
          type: boolean
        measurements:
          type: object
          additionalProperties: true
          description: The JSON Schema of each of the reply's fields beside its arrays.
        example:
          $ref: "#/components/schemas/OperationExample"
    OperationList:
      type: object
      required:
        - operations
      properties:
        operations:
          type: array
          items:
            $ref: "#/components/schemas/OperationDescription"
