"""This script packs the extension as siml.vsix in the current folder, for VS Code to install.

A .vsix is a ZIP archive with the extension's files in `extension/`, and two files of XML that
describe them. The script needs only Python's own library.
"""

import json
import zipfile
from html import escape
from pathlib import Path

CONTENT_TYPES = """<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
"""

MANIFEST = """<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="{name}" Version="{version}" Publisher="{publisher}"/>
    <DisplayName>{displayName}</DisplayName>
    <Description xml:space="preserve">{description}</Description>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json"
           Addressable="true"/>
  </Assets>
</PackageManifest>
"""


def main() -> None:
    folder = Path(__file__).parent
    package = json.loads((folder / "package.json").read_text(encoding="utf-8"))
    fields = {name: escape(str(value)) for name, value in package.items()}
    with zipfile.ZipFile("siml.vsix", "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as vsix:
        vsix.writestr("[Content_Types].xml", CONTENT_TYPES)
        vsix.writestr("extension.vsixmanifest", MANIFEST.format_map(fields))
        for file in sorted(folder.iterdir()):
            if file.suffix in (".js", ".json") and not file.name.startswith("."):
                vsix.write(file, f"extension/{file.name}")


if __name__ == "__main__":
    main()
