"""Times libxmlsec in process. Reads one job a line, and answers each with the milliseconds of CPU that it took."""

import json
import sys
import time

import xmlsec
from lxml import etree

names = xmlsec.constants
setup = json.loads(sys.stdin.readline())
public_key = xmlsec.Key.from_memory(setup["publicKey"], names.KeyDataFormatPem)
private_key = xmlsec.Key.from_memory(setup["privateKey"], names.KeyDataFormatPem)
private_key.load_cert_from_memory(setup["certificate"], names.KeyDataFormatPem)
parser = etree.XMLParser(huge_tree=True)


def verify(xml):
    context = xmlsec.SignatureContext()
    context.key = public_key
    context.verify(xmlsec.tree.find_child(etree.fromstring(xml, parser), names.NodeSignature))


def sign(xml):
    root = etree.fromstring(xml, parser)
    signature = xmlsec.template.create(root, names.TransformExclC14N, names.TransformRsaSha256, ns="ds")
    root.append(signature)
    reference = xmlsec.template.add_reference(signature, names.TransformSha256, uri="")
    xmlsec.template.add_transform(reference, names.TransformEnveloped)
    xmlsec.template.add_transform(reference, names.TransformExclC14N)
    xmlsec.template.add_x509_data(xmlsec.template.ensure_key_info(signature))
    context = xmlsec.SignatureContext()
    context.key = private_key
    context.sign(signature)
    return etree.tostring(root, encoding="utf-8")


for line in sys.stdin:
    job = json.loads(line)
    work = {"verify": verify, "sign": sign}[job["work"]]
    with open(job["file"], "rb") as file:
        document = file.read()
    start = time.process_time()
    for _ in range(job["count"]):
        work(document)
    print((time.process_time() - start) * 1000, flush=True)
