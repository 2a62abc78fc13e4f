"""The benchmark's inputs, made from a seed and one photograph."""
import cv2
import numpy as np

SIDE = 2048
PART = 512


def make(photograph):
    random = np.random.default_rng(1)
    smooth = cv2.resize(cv2.imread(photograph, cv2.IMREAD_GRAYSCALE).astype(np.float64), (SIDE, SIDE), interpolation=cv2.INTER_CUBIC)
    smooth = np.clip(smooth, 0, 255)

    def exposure():
        """Read noise of 1 level, and shot noise that reaches 4 levels at white."""
        return np.clip(smooth + random.normal(size=smooth.shape) * np.sqrt(1 + smooth / 17), 0, 255)

    def as_bytes(values):
        return np.rint(values).astype(np.uint8)

    scene = exposure()
    grey = as_bytes(scene)
    middle = slice((SIDE - PART) // 2, (SIDE + PART) // 2)
    arrays = {
        "grey": grey,
        "second": as_bytes(exposure()),
        "uint16": np.rint(scene * 257).astype(np.uint16),
        "float32": (scene / 255).astype(np.float32),
        "part": grey[middle, middle],
        "rgb": np.dstack([grey, as_bytes(exposure() * 0.8), as_bytes(exposure() * 0.6)]),
        "odd": grey[:, :-1],
        "flat": np.full_like(grey, 100),
        "smooth": as_bytes(smooth),
        "noise": random.integers(0, 256, grey.shape, np.uint8),
        "tall": np.tile(grey, (16, 1)),
        "series": np.cumsum(random.normal(size=4_000_000)) + 20 * random.normal(size=4_000_000),
        "kernel": random.normal(size=(5, 5)).astype(np.float32),
    }
    arrays.update({f"template{side}": grey[600 : 600 + side, 900 : 900 + side] for side in (32, 64, 256)})
    return {name: np.ascontiguousarray(array) for name, array in arrays.items()}
