"""Drives the generated Python client: drive_client.py URL TASK ARGUMENT. Prints what it got as JSON."""
import base64
import json
import sys

import numpy as np

import graticule_client as sdk

url, task, argument = sys.argv[1:]
client = sdk.ApiClient(sdk.Configuration(host=url))


class JsonText:
    """What ApiClient.deserialize reads, so that requests pass through the generated models and their checks."""

    def __init__(self, value):
        self.data = json.dumps(value)


def request_for(name, fields):
    return client.deserialize(JsonText(fields), name.title().replace("-", "") + "Request")


def as_json(value):
    """A reply by its published names. The client's own serialiser cannot tell a null from a missing field."""
    if hasattr(value, "attribute_map"):
        return {name: as_json(getattr(value, attribute)) for attribute, name in value.attribute_map.items()}
    if isinstance(value, dict):
        return {name: as_json(member) for name, member in value.items()}
    return [as_json(member) for member in value] if isinstance(value, list) else value


def examples(listed):
    def call(name, family, request, **_):
        api = getattr(sdk, family.title() + "Api")(client)
        return getattr(api, name.replace("-", "_"))(request_for(name, request))

    return {example["name"]: call(**example) for example in listed}


def round_trips(dtypes):
    def survives(dtype):
        sent = np.frombuffer(np.random.default_rng(1).bytes(480), dtype).reshape(-1, 5, 3)
        image = sdk.InputArray(base64=base64.b64encode(sent).decode(), shape=list(sent.shape), dtype=dtype)
        result = sdk.ArraysApi(client).convert(sdk.ConvertRequest(image=image, encoding="base64")).result
        back = np.frombuffer(base64.b64decode(result.base64), result.dtype).reshape(result.shape)
        return back.dtype == sent.dtype and np.array_equal(back, sent, equal_nan=True)

    return [dtype for dtype in dtypes if survives(dtype)]


def job(pipeline):
    jobs = sdk.JobsApi(client)
    polls = [jobs.submit_pipeline(request_for("pipeline", pipeline))]
    while polls[-1].state in ("queued", "running"):
        polls.append(jobs.get_job(polls[0].id))
    return {"polls": polls, "result": jobs.get_job_result(polls[0].id)}


def problem(request):
    try:
        return sdk.RankApi(client).median(request_for("median", request))
    except sdk.ApiException as error:
        return json.loads(error.body)


TASKS = {"examples": examples, "round-trips": round_trips, "job": job, "problem": problem}
print(json.dumps(as_json(TASKS[task](json.loads(argument)))))
