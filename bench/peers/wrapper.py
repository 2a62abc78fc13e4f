"""What a user would write instead of running Graticule: FastAPI around OpenCV, on one thread."""
import io
import json
import socket

import cv2
import numpy as np
import uvicorn
from fastapi import FastAPI, Request, Response

cv2.setNumThreads(1)
app = FastAPI()


async def read(request):
    body = await request.body()
    if body.startswith(b"\x93NUMPY"):
        return "npy", np.load(io.BytesIO(body))
    if body.startswith(b"["):
        return "json", np.array(json.loads(body), np.float64)
    return "png", cv2.imdecode(np.frombuffer(body, np.uint8), cv2.IMREAD_UNCHANGED)


def write(kind, array):
    if kind == "png":
        return Response(cv2.imencode(".png", array)[1].tobytes(), media_type="image/png")
    if kind == "json":
        return Response(json.dumps({"result": {"data": array.tolist()}}), media_type="application/json")
    stream = io.BytesIO()
    np.save(stream, array)
    return Response(stream.getvalue(), media_type="application/octet-stream")


@app.post("/v1/statistics")
async def statistics(request: Request):
    _, image = await read(request)
    mean, deviation = cv2.meanStdDev(image)
    least, greatest, _, _ = cv2.minMaxLoc(image)
    return {"mean": [mean[0, 0]], "stdDev": [deviation[0, 0]], "min": [least], "max": [greatest]}


@app.post("/v1/median")
async def median(request: Request, size: int):
    kind, image = await read(request)
    return write(kind, cv2.medianBlur(image, size))


@app.post("/v1/convert")
async def convert(request: Request):
    return write(*await read(request))


with socket.socket() as probe:
    probe.bind(("127.0.0.1", 0))
    port = probe.getsockname()[1]
app.on_event("startup")(lambda: print(json.dumps(f"http://127.0.0.1:{port}"), flush=True))
uvicorn.run(app, host="127.0.0.1", port=port, log_level="warning")
