"""Build small layers, run tools on them and read what comes back."""

from qgis.core import QgsFeature, QgsGeometry, QgsProcessingFeedback, QgsVectorLayer

from caresites.gis.base.compat import make_field, plain


def make_layer(geometry, rows, crs="EPSG:4326", name="layer"):
    """A memory layer from dictionaries. The key "wkt" holds the geometry; `geometry` may be "None"."""
    layer = QgsVectorLayer(f"{geometry}?crs={crs}", name, "memory")
    names = [key for key in rows[0] if key != "wkt"] if rows else []
    kinds = [next((type(row[key]) for row in rows if row[key] is not None), str) for key in names]
    layer.dataProvider().addAttributes([make_field(key, kind) for key, kind in zip(names, kinds)])
    layer.updateFields()
    features = []
    for row in rows:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([row[key] for key in names])
        if row.get("wkt"):
            feature.setGeometry(QgsGeometry.fromWkt(row["wkt"]))
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    layer.updateExtents()
    return layer


def records(layer):
    """The attributes of a layer or a file, as dictionaries with NULL as None."""
    if not isinstance(layer, QgsVectorLayer):
        layer = QgsVectorLayer(str(layer))
    assert layer.isValid()
    names = layer.fields().names()
    return [dict(zip(names, map(plain, feature.attributes()))) for feature in layer.getFeatures()]


class Log(QgsProcessingFeedback):
    """Keeps what a tool says."""

    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, message):
        self.lines.append(message)

    def pushWarning(self, message):
        self.lines.append(message)
        self.warnings.append(message)

    def reportError(self, message, fatalError=False):
        self.lines.append(message)

    @property
    def text(self):
        return "\n".join(self.lines)


def run(tool, log=None, **parameters):
    """Run `caresites:<tool>` as a script would."""
    import processing

    return processing.run(f"caresites:{tool}", parameters, feedback=log or Log())
