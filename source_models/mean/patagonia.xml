<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Patagonia: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="patagonia_whole_m650-01" name="Patagonia, whole margin, M6.5 to 7, km 0 to 36">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.745 -45.977 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.095 -45.969 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.489 -45.959 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0006613745 0.0005229308 0.0004140958 0.000328459 0.0002610167</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m650-02" name="Patagonia, whole margin, M6.5 to 7, km 0 to 218">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.154 -47.621 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.518 -47.778 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.921 -47.921 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004232648 0.003356682 0.002666145 0.002121274 0.001690959</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m650-03" name="Patagonia, whole margin, M6.5 to 7, km 200 to 742">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.192 -52.149 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -76.038 -47.476 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.466 -52.079 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.401 -47.623 22.43</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.789 -52.010 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.802 -47.758 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.009479243 0.007515785 0.0059683 0.004747526 0.003783631</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m650-04" name="Patagonia, whole margin, M6.5 to 7, km 721 to 856">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.888 -53.129 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.229 -51.969 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.174 -52.993 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.505 -51.903 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.511 -52.862 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -74.831 -51.838 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001584091 0.001256085 0.0009975501 0.0007935826 0.0006325225</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m650-05" name="Patagonia, whole margin, M6.5 to 7, km 831 to 1103">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.899 -54.892 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -75.998 -52.931 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.340 -54.577 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.274 -52.817 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.826 -54.280 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.602 -52.706 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002655681 0.00210578 0.001672342 0.001330383 0.001060357</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m650-06" name="Patagonia, whole margin, M6.5 to 7, km 1082 to 1254">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.168 -55.796 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.126 -54.762 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.687 -55.436 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.560 -54.452 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.247 -55.098 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.038 -54.161 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001375218 0.001090213 0.0008656183 0.0006884651 0.0005486076</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m650-07" name="Patagonia, whole margin, M6.5 to 7, km 1232 to 1374">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-70.573 -56.368 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.443 -55.682 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.201 -55.967 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -71.946 -55.330 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.860 -55.592 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.489 -54.999 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0008913417 0.0007068319 0.0005613877 0.0004466313 0.0003560074</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m650-08" name="Patagonia, whole margin, M6.5 to 7, km 1352 to 1472">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-69.127 -56.699 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -70.878 -56.273 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-68.805 -56.283 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.484 -55.879 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-68.510 -55.894 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.124 -55.510 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.000460944 0.0003656091 0.0002904448 0.0002311286 0.0001842776</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m650-09" name="Patagonia, whole margin, M6.5 to 7, km 1453 to 1571">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-67.623 -57.072 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.421 -56.641 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-67.238 -56.669 22.43 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.098 -56.226 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-66.886 -56.291 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -68.802 -55.837 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0005624303 0.0004460281 0.00035427 0.0002818714 0.0002246972</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m650-10" name="Patagonia, whole margin, M6.5 to 7, km 1553 to 1674">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-66.146 -57.507 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -67.875 -56.981 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-65.815 -57.092 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.501 -56.578 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-65.511 -56.703 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.159 -56.200 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0006637147 0.0005262656 0.0004179272 0.0003324542 0.0002649608</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m650-11" name="Patagonia, whole margin, M6.5 to 7, km 1653 to 1770">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-64.606 -57.803 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.465 -57.442 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-64.244 -57.395 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.117 -57.031 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.913 -57.014 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -65.799 -56.646 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0003442501 0.000273135 0.0002170515 0.0001727815 0.0001378057</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m650-12" name="Patagonia, whole margin, M6.5 to 7, km 1753 to 1873">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.097 -58.283 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -64.877 -57.745 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.692 -57.886 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.529 -57.333 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.322 -57.513 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.212 -56.948 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.000718113 0.0005691333 0.0004517603 0.0003592024 0.0002861485</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m650-13" name="Patagonia, whole margin, M6.5 to 7, km 1853 to 2041">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-60.502 -58.996 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.392 -58.205 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-60.052 -58.610 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.984 -57.808 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.640 -58.248 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.612 -57.436 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0008232931 0.0006531216 0.0005189329 0.0004130197 0.0003293498</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m650-14" name="Patagonia, whole margin, M6.5 to 7, km 2024 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.765 -58.913 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.327 -58.523 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -59.926 -58.158 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001673746 0.001327085 0.001053863 0.0008383199 0.0006681293</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m650-15" name="Patagonia, whole margin, M6.5 to 7, km 2268 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.203 -60.224 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.630 -59.875 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.106 -59.547 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0001337488 0.0001057747 8.377776e-05 6.646481e-05 5.282632e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m700-01" name="Patagonia, whole margin, M7 to 7.5, km 0 to 69">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.729 -46.282 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.076 -46.292 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.465 -46.299 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003702555 0.0002963993 0.0002379053 0.0001915022 0.0001545841</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m700-02" name="Patagonia, whole margin, M7 to 7.5, km 0 to 237">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.270 -47.767 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.633 -47.925 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.036 -48.069 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001208271 0.0009671172 0.0007761952 0.0006247801 0.0005043298</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m700-03" name="Patagonia, whole margin, M7 to 7.5, km 190 to 751">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.175 -52.229 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.974 -47.395 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.449 -52.157 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.335 -47.537 22.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.772 -52.085 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.735 -47.667 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0029771 0.00238355 0.001913539 0.001540714 0.001244074</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m700-04" name="Patagonia, whole margin, M7 to 7.5, km 701 to 858">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.879 -53.145 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.268 -51.790 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.166 -53.007 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.546 -51.725 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.503 -52.874 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -74.874 -51.660 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004650947 0.0003724264 0.0002990389 0.0002408198 0.0001944913</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m700-05" name="Patagonia, whole margin, M7 to 7.5, km 801 to 1075">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.207 -54.715 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.072 -52.672 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.637 -54.408 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.345 -52.577 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.113 -54.118 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.669 -52.484 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0007756245 0.0006209617 0.0004984895 0.0004013418 0.0003240481</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m700-06" name="Patagonia, whole margin, M7 to 7.5, km 1022 to 1265">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.027 -55.854 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.747 -54.374 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.556 -55.490 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.148 -54.090 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.124 -55.148 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.595 -53.821 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005682933 0.0004549705 0.0003652374 0.0002940607 0.0002374297</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m700-07" name="Patagonia, whole margin, M7 to 7.5, km 1212 to 1386">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-70.417 -56.416 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.686 -55.572 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.056 -56.012 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.174 -55.227 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.725 -55.633 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.704 -54.902 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002844151 0.0002277249 0.0001828298 0.0001472151 0.0001188771</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m700-08" name="Patagonia, whole margin, M7 to 7.5, km 1332 to 1480">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-69.003 -56.723 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.154 -56.186 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-68.681 -56.307 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.740 -55.799 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-68.387 -55.918 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.361 -55.436 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001497667 0.000119956 9.634409e-05 7.760903e-05 6.269666e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m700-09" name="Patagonia, whole margin, M7 to 7.5, km 1433 to 1578">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-67.526 -57.110 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.730 -56.580 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-67.138 -56.706 22.43 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.405 -56.165 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-66.783 -56.329 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.108 -55.777 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001608116 0.0001288307 0.0001034961 8.339092e-05 6.7385e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m700-10" name="Patagonia, whole margin, M7 to 7.5, km 1533 to 1684">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-65.988 -57.536 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.173 -56.897 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-65.659 -57.120 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -67.815 -56.491 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-65.359 -56.731 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.487 -56.110 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002354574 0.0001884778 0.0001512782 0.0001217734 9.830277e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m700-11" name="Patagonia, whole margin, M7 to 7.5, km 1633 to 1786">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-64.359 -57.875 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.772 -57.378 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.982 -57.471 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.408 -56.972 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.637 -57.092 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.075 -56.591 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001066156 8.542354e-05 6.863464e-05 5.530988e-05 4.469995e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m700-12" name="Patagonia, whole margin, M7 to 7.5, km 1743 to 1891">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-62.816 -58.357 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.037 -57.711 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.414 -57.959 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.698 -57.296 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.046 -57.585 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.389 -56.909 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002394995 0.0001917368 0.0001539161 0.0001239167 0.0001000489</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m700-13" name="Patagonia, whole margin, M7 to 7.5, km 1843 to 2098">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-59.648 -59.280 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -63.536 -58.155 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.162 -58.905 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.132 -57.757 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-58.717 -58.552 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -62.762 -57.385 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003383307 0.0002709216 0.0002175379 0.0001751884 0.0001414892</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m700-14" name="Patagonia, whole margin, M7 to 7.5, km 2054 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.309 -59.057 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.851 -58.673 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.432 -58.313 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004053966 0.0003245604 0.0002605509 0.0002097777 0.0001693801</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m700-15" name="Patagonia, whole margin, M7 to 7.5, km 2233 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -57.684 -60.019 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.122 -59.668 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -56.607 -59.337 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>8.616566e-05 6.892956e-05 5.52854e-05 4.446684e-05 3.586403e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m750-01" name="Patagonia, whole margin, M7.5 to 8, km 0 to 130">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.745 -46.859 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.092 -46.932 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.480 -46.996 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002437283 0.0001973601 0.0001596665 0.0001519876 0.0001088115</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m750-02" name="Patagonia, whole margin, M7.5 to 8, km 0 to 274">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.461 -48.072 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.816 -48.210 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.211 -48.335 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003002668 0.0002427594 0.0001952283 0.0002142827 0.0001346356</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m750-03" name="Patagonia, whole margin, M7.5 to 8, km 170 to 779">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.123 -52.482 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.868 -47.222 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.394 -52.401 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.226 -47.344 22.43</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.716 -52.320 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.623 -47.454 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0009998002 0.0008093076 0.0006528977 0.000677257 0.0004466157</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m750-04" name="Patagonia, whole margin, M7.5 to 8, km 671 to 892">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.722 -53.425 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.324 -51.522 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.022 -53.256 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.607 -51.458 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.373 -53.094 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -74.939 -51.394 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001481637 0.000119986 9.679937e-05 0.0001014051 6.743305e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m750-05" name="Patagonia, whole margin, M7.5 to 8, km 771 to 1062">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.340 -54.638 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.138 -52.411 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-73.765 -54.334 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.410 -52.332 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.237 -54.048 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.731 -52.254 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002256393 0.0001825942 0.000147268 0.0001525994 0.0001002125</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m750-06" name="Patagonia, whole margin, M7.5 to 8, km 942 to 1307">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.491 -56.064 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.449 -53.820 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.055 -55.685 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.781 -53.602 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.655 -55.330 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.163 -53.394 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002465929 0.0001996036 0.0001609991 0.0001676381 0.0001104264</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m750-07" name="Patagonia, whole margin, M7.5 to 8, km 1192 to 1407">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-70.105 -56.494 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.919 -55.454 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-69.762 -56.085 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.393 -55.116 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.448 -55.702 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.910 -54.797 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>8.32538e-05 6.74078e-05 5.441175e-05 5.566438e-05 3.764666e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m750-08" name="Patagonia, whole margin, M7.5 to 8, km 1292 to 1498">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-68.722 -56.778 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.682 -55.994 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-68.391 -56.365 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.233 -55.620 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-68.087 -55.977 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.821 -55.269 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>4.983499e-05 4.036742e-05 3.255905e-05 3.487358e-05 2.222983e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m750-09" name="Patagonia, whole margin, M7.5 to 8, km 1392 to 1592">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-67.342 -57.182 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.323 -56.444 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-66.955 -56.778 22.44 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.968 -56.038 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-66.601 -56.400 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.644 -55.657 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>4.05807e-05 3.285757e-05 2.648497e-05 2.83027e-05 1.852808e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m750-10" name="Patagonia, whole margin, M7.5 to 8, km 1493 to 1702">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-65.704 -57.589 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.799 -56.763 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-65.382 -57.171 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.470 -56.349 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-65.088 -56.780 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.170 -55.961 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>9.196878e-05 7.448473e-05 6.01474e-05 6.169196e-05 4.100236e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m750-11" name="Patagonia, whole margin, M7.5 to 8, km 1593 to 1800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-64.151 -57.939 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.328 -57.188 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.762 -57.537 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -66.941 -56.784 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.405 -57.160 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.587 -56.405 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>3.855304e-05 3.121519e-05 2.516521e-05 2.684205e-05 1.732209e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m750-12" name="Patagonia, whole margin, M7.5 to 8, km 1703 to 2172">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-58.569 -59.671 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.683 -57.593 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.039 -59.309 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.361 -57.175 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-57.554 -58.969 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.067 -56.784 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002280953 0.0001846643 0.0001489776 0.0001553841 0.0001019356</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m750-13" name="Patagonia, whole margin, M7.5 to 8, km 2074 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.011 -59.158 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.540 -58.778 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.110 -58.421 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>5.313583e-05 4.298215e-05 3.454762e-05 3.918741e-05 2.409846e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m750-14" name="Patagonia, whole margin, M7.5 to 8, km 2166 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -58.649 -59.642 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.122 -59.279 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -57.640 -58.938 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>8.063947e-05 6.525739e-05 5.275232e-05 5.040408e-05 3.591512e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m800-01" name="Patagonia, whole margin, M8 to 8.3, km 0 to 217">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.145 -47.609 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.509 -47.766 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.911 -47.908 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>9.468904e-05 7.62658e-05 9.873392e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m800-02" name="Patagonia, whole margin, M8 to 8.3, km 0 to 359">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.700 -48.785 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.021 -48.843 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.386 -48.894 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.865003e-05 3.073034e-05 5.652564e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m800-03" name="Patagonia, whole margin, M8 to 8.3, km 160 to 828">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.009 -52.901 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.815 -47.136 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.285 -52.789 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.171 -47.247 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.612 -52.681 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.568 -47.347 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001989765 0.0001595025 0.0002325301</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m800-04" name="Patagonia, whole margin, M8 to 8.3, km 631 to 946">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.421 -53.856 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.401 -51.165 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.757 -53.633 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.689 -51.101 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.143 -53.421 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.026 -51.038 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.646557e-05 2.919118e-05 4.491278e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m800-05" name="Patagonia, whole margin, M8 to 8.3, km 731 to 1150">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.384 -55.189 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.210 -52.058 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.842 -54.861 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.485 -51.992 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.345 -54.552 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.809 -51.925 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>5.416871e-05 4.345357e-05 6.282134e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m800-06" name="Patagonia, whole margin, M8 to 8.3, km 942 to 1356">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-70.824 -56.290 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.449 -53.820 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.434 -55.895 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.781 -53.602 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.077 -55.525 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.163 -53.394 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>4.51006e-05 3.615778e-05 5.318891e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m800-07" name="Patagonia, whole margin, M8 to 8.3, km 1152 to 1454">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-69.392 -56.647 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.360 -55.202 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-69.069 -56.232 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -72.820 -54.874 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-68.773 -55.843 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.323 -54.565 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.571114e-05 1.258937e-05 1.878555e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m800-08" name="Patagonia, whole margin, M8 to 8.3, km 1252 to 1770">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-64.600 -57.804 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.191 -55.787 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-64.238 -57.396 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -71.709 -55.427 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.907 -57.015 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.267 -55.089 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.986743e-05 3.194906e-05 4.793552e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m800-09" name="Patagonia, whole margin, M8 to 8.3, km 1583 to 2160">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-58.745 -59.607 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.461 -57.135 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.222 -59.243 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.072 -56.732 22.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-57.743 -58.901 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.715 -56.354 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>4.808009e-05 3.851462e-05 5.74875e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m800-10" name="Patagonia, whole margin, M8 to 8.3, km 1984 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.384 -58.736 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -60.969 -58.340 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.590 -57.969 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.922371e-06 3.111203e-06 5.4686e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m800-11" name="Patagonia, whole margin, M8 to 8.3, km 2074 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.008 -59.159 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.537 -58.779 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.106 -58.422 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.363985e-05 2.705031e-05 3.771696e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m830-01" name="Patagonia, whole margin, M8.3 to 8.5, km 0 to 366">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.710 -48.843 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.030 -48.895 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.393 -48.940 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.831686e-05 2.316724e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m830-02" name="Patagonia, whole margin, M8.3 to 8.5, km 0 to 856">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.884 -53.135 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.171 -52.998 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.508 -52.867 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>3.794293e-05 3.086927e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m830-03" name="Patagonia, whole margin, M8.3 to 8.5, km 521 to 1020">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.767 -54.361 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.635 -50.187 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.166 -54.078 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.936 -50.130 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.612 -53.810 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.284 -50.072 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.226461e-05 1.818066e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m830-04" name="Patagonia, whole margin, M8.3 to 8.5, km 661 to 1192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.919 -55.454 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.343 -51.433 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.393 -55.115 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.627 -51.369 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.910 -54.797 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -74.960 -51.305 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>6.76321e-07 5.4652e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m830-05" name="Patagonia, whole margin, M8.3 to 8.5, km 831 to 1388">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-70.386 -56.425 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -75.998 -52.931 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.027 -56.021 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.274 -52.817 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.699 -55.642 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.602 -52.706 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.885073e-05 1.538576e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m830-06" name="Patagonia, whole margin, M8.3 to 8.5, km 1042 to 1510">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-68.518 -56.818 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.552 -54.507 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-68.177 -56.406 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -73.967 -54.211 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-67.866 -56.021 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.428 -53.932 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.701276e-07 2.203456e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m830-07" name="Patagonia, whole margin, M8.3 to 8.5, km 1172 to 1740">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-65.082 -57.702 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.141 -55.329 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-64.745 -57.288 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -72.607 -54.995 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-64.436 -56.900 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.117 -54.681 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>8.314188e-06 6.784597e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m830-08" name="Patagonia, whole margin, M8.3 to 8.5, km 1423 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -69.879 -56.546 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.547 -56.133 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.244 -55.747 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.267982e-05 1.032731e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m830-09" name="Patagonia, whole margin, M8.3 to 8.5, km 1948 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -61.934 -58.589 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.530 -58.190 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.161 -57.817 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>8.292656e-06 6.783413e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m850-01" name="Patagonia, whole margin, M8.5 to 8.7, km 0 to 590">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.484 -50.796 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.778 -50.732 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.120 -50.668 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>4.187915e-05 3.338423e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m850-02" name="Patagonia, whole margin, M8.5 to 8.7, km 0 to 986">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.081 -54.134 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.453 -53.875 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.873 -53.630 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.833656e-06 1.460713e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m850-03" name="Patagonia, whole margin, M8.5 to 8.7, km 441 to 1192">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.919 -55.454 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.741 -49.488 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.394 -55.115 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.048 -49.476 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.911 -54.797 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.400 -49.462 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.898981e-05 1.504741e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m850-04" name="Patagonia, whole margin, M8.5 to 8.7, km 641 to 1400">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-70.213 -56.469 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.381 -51.254 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-69.864 -56.062 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.667 -51.191 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.545 -55.680 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.003 -51.127 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>7.94632e-06 6.365685e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m850-05" name="Patagonia, whole margin, M8.5 to 8.7, km 841 to 1575">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-67.567 -57.094 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -75.952 -53.013 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-67.181 -56.690 22.43 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.233 -52.890 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-66.827 -56.313 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.564 -52.770 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>3.243597e-07 2.580631e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m850-06" name="Patagonia, whole margin, M8.5 to 8.7, km 1052 to 1756">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-64.837 -57.754 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.452 -54.573 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-64.487 -57.343 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.874 -54.272 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-64.168 -56.958 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.342 -53.988 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>7.827093e-06 6.185688e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m850-07" name="Patagonia, whole margin, M8.5 to 8.7, km 1242 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.317 -55.735 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -71.828 -55.379 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.378 -55.044 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>7.888842e-07 6.241448e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m850-08" name="Patagonia, whole margin, M8.5 to 8.7, km 1749 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -64.939 -57.732 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.595 -57.319 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.280 -56.933 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.137153e-05 9.049188e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m870-01" name="Patagonia, whole margin, M8.7 to 8.9, km 0 to 931">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.511 -53.739 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.835 -53.532 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.209 -53.334 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>7.560396e-05 3.419745e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m870-02" name="Patagonia, whole margin, M8.7 to 8.9, km 0 to 1152">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.365 -55.200 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.824 -54.871 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.327 -54.562 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.877689e-06 5.519685e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m870-03" name="Patagonia, whole margin, M8.7 to 8.9, km 291 to 1453">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-69.418 -56.642 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.528 -48.204 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-69.095 -56.227 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.877 -48.330 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-68.799 -55.838 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.266 -48.444 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>7.6968e-06 6.338107e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m870-04" name="Patagonia, whole margin, M8.7 to 8.9, km 601 to 1740">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-65.091 -57.701 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.461 -50.897 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-64.754 -57.286 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.754 -50.833 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-64.445 -56.898 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.095 -50.769 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.729761e-05 4.819838e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m870-05" name="Patagonia, whole margin, M8.7 to 8.9, km 912 to 2003">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-61.088 -58.818 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.628 -53.587 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-60.662 -58.425 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.937 -53.399 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-60.273 -58.056 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.296 -53.220 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>6.363099e-07 1.852146e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m870-06" name="Patagonia, whole margin, M8.7 to 8.9, km 1212 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.686 -55.572 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.174 -55.227 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.704 -54.902 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>6.409428e-07 1.923213e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m870-07" name="Patagonia, whole margin, M8.7 to 8.9, km 1435 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.696 -56.586 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.372 -56.172 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.075 -55.783 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.060577e-05 5.896016e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m890-01" name="Patagonia, whole margin, M8.9 to 9.1, km 0 to 1467">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-69.191 -56.686 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-68.869 -56.271 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-68.574 -55.882 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>2.868227e-06 2.340073e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m890-02" name="Patagonia, whole margin, M8.9 to 9.1, km 0 to 1752">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-64.899 -57.740 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-64.553 -57.328 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-64.236 -56.943 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>6.419611e-08 5.23806e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m890-03" name="Patagonia, whole margin, M8.9 to 9.1, km 461 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.728 -49.663 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.033 -49.637 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.384 -49.609 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>5.023217e-08 4.099024e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m890-04" name="Patagonia, whole margin, M8.9 to 9.1, km 892 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -75.720 -53.428 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.020 -53.258 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.372 -53.096 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>1.092405e-08 8.908697e-09</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m910-01" name="Patagonia, whole margin, M9.1 to 9.2, km 0 to 1800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-64.151 -57.940 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.761 -57.537 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.404 -57.160 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>1.901873e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m910-02" name="Patagonia, whole margin, M9.1 to 9.2, km 0 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>9.30145e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m910-03" name="Patagonia, whole margin, M9.1 to 9.2, km 534 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.605 -50.300 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.905 -50.240 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.253 -50.180 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.516</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>2.765434e-09</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m920-01" name="Patagonia, whole margin, M9.2 to 9.3, km 0 to 2208">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-58.043 -59.872 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-57.494 -59.516 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-56.990 -59.182 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>1.564226e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m920-02" name="Patagonia, whole margin, M9.2 to 9.3, km 0 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>5.585939e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m920-03" name="Patagonia, whole margin, M9.2 to 9.3, km 93 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.726 -46.504 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.071 -46.535 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.459 -46.559 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.25" binWidth="0.1"><occurRates>1.245829e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_whole_m930-01" name="Patagonia, whole margin, M9.3 to 9.6, km 0 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>4.133</ruptAspectRatio>
 <incrementalMFD minMag="9.35" binWidth="0.1"><occurRates>1.323939e-06 1.052526e-06 2.047398e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m650-01" name="Patagonia, N. Patagonia, M6.5 to 7, km 0 to 36">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.745 -45.977 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.095 -45.969 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.489 -45.959 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0006959686 0.0005506124 0.0004362754 0.0003462557 0.0002753196</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m650-02" name="Patagonia, N. Patagonia, M6.5 to 7, km 0 to 218">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.151 -47.617 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.515 -47.774 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.918 -47.917 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004610403 0.003658607 0.002907779 0.002314931 0.001846406</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m650-03" name="Patagonia, N. Patagonia, M6.5 to 7, km 200 to 730">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -76.036 -47.472 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.398 -47.620 22.43</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.799 -47.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00999973 0.007933341 0.006303655 0.005017177 0.004000725</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m650-04" name="Patagonia, N. Patagonia, M6.5 to 7, km 693 to 730">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.213 -52.045 9.00 -76.283 -51.717 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.488 -51.979 22.44 -75.563 -51.652 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.812 -51.913 35.00 -74.892 -51.587 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0004066889 0.0003214754 0.0002544963 0.000201802 0.0001603099</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m700-01" name="Patagonia, N. Patagonia, M7 to 7.5, km 0 to 69">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.729 -46.282 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.076 -46.292 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.465 -46.299 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003812942 0.000305463 0.0002453698 0.0001976745 0.0001597154</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m700-02" name="Patagonia, N. Patagonia, M7 to 7.5, km 0 to 236">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.267 -47.764 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.631 -47.921 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.033 -48.065 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00132932 0.001064509 0.0008547398 0.0006883051 0.0005558824</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m700-03" name="Patagonia, N. Patagonia, M7 to 7.5, km 190 to 730">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.003031944 0.002428202 0.001949909 0.001570394 0.001268417</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m700-04" name="Patagonia, N. Patagonia, M7 to 7.5, km 657 to 730">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.213 -52.045 9.00 -76.351 -51.396 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.488 -51.979 22.44 -75.636 -51.332 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.812 -51.913 35.00 -74.969 -51.268 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002771734 0.0002220265 0.0001783276 0.0001436472 0.0001160497</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m750-01" name="Patagonia, N. Patagonia, M7.5 to 8, km 0 to 130">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.745 -46.859 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.092 -46.932 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.480 -46.996 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002410069 0.0001956046 0.0001586569 0.0001516164 0.0001089988</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m750-02" name="Patagonia, N. Patagonia, M7.5 to 8, km 0 to 274">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.459 -48.068 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.815 -48.206 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.210 -48.332 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.000346793 0.0002805368 0.000226015 0.0002403119 0.0001550011</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m750-03" name="Patagonia, N. Patagonia, M7.5 to 8, km 170 to 730">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.866 -47.219 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.224 -47.340 22.43</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.621 -47.450 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0009553632 0.0007737622 0.0006248752 0.0006424105 0.0004268948</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m750-04" name="Patagonia, N. Patagonia, M7.5 to 8, km 586 to 730">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.491 -50.764 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.786 -50.699 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.128 -50.635 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001570471 0.0001275901 0.0001036365 9.742115e-05 7.221608e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m800-01" name="Patagonia, N. Patagonia, M8 to 8.3, km 0 to 217">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.144 -47.609 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.509 -47.765 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.911 -47.908 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>9.671369e-05 7.816613e-05 9.853158e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m800-02" name="Patagonia, N. Patagonia, M8 to 8.3, km 0 to 359">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.699 -48.781 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.020 -48.840 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.385 -48.891 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.132316e-05 4.907643e-05 7.557061e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m800-03" name="Patagonia, N. Patagonia, M8 to 8.3, km 160 to 730">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001839848 0.000148026 0.0002027484</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m800-04" name="Patagonia, N. Patagonia, M8 to 8.3, km 485 to 730">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.706 -49.873 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.009 -49.831 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.359 -49.789 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>5.141427e-05 4.157892e-05 5.343803e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m830-01" name="Patagonia, N. Patagonia, M8.3 to 8.5, km 0 to 366">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.710 -48.843 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-76.030 -48.895 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.393 -48.940 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>5.36448e-05 8.736515e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m830-02" name="Patagonia, N. Patagonia, M8.3 to 8.5, km 0 to 730">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>4.520467e-06 7.415582e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m830-03" name="Patagonia, N. Patagonia, M8.3 to 8.5, km 333 to 730">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.658 -48.558 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.988 -48.642 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.360 -48.718 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>4.847223e-05 7.869197e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m850-01" name="Patagonia, N. Patagonia, M8.5 to 8.7, km 0 to 590">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.484 -50.796 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.778 -50.732 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-75.120 -50.667 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.114235e-05 8.973518e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m850-02" name="Patagonia, N. Patagonia, M8.5 to 8.7, km 0 to 730">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>6.213709e-07 5.000779e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m850-03" name="Patagonia, N. Patagonia, M8.5 to 8.7, km 128 to 730">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.742 -46.833 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.088 -46.902 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.476 -46.964 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>8.235367e-06 6.616924e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m870-01" name="Patagonia, N. Patagonia, M8.7 to 8.8, km 0 to 730">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.331697e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_north_m880-01" name="Patagonia, N. Patagonia, M8.8 to 9, km 0 to 730">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.213 -52.045 9.00 -76.383 -51.243 9.00 -76.543 -50.530 9.00 -76.637 -50.178 9.00 -76.716 -49.829 9.00 -76.755 -49.306 9.00 -76.732 -48.960 9.00 -76.653 -48.533 9.00 -76.526 -48.199 9.00 -76.400 -47.952 9.00 -76.289 -47.792 9.00 -76.164 -47.634 9.00 -75.972 -47.391 9.00 -75.814 -47.133 9.00 -75.744 -46.855 9.00 -75.729 -46.666 9.00 -75.724 -46.385 9.00 -75.742 -46.017 9.00 -75.766 -45.655 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.488 -51.979 22.44 -75.670 -51.179 22.44 -75.842 -50.465 22.44 -75.938 -50.121 22.44 -76.019 -49.789 22.44 -76.063 -49.309 22.44 -76.047 -48.998 22.44 -75.984 -48.620 22.44 -75.876 -48.325 22.44 -75.761 -48.101 22.44 -75.653 -47.950 22.45 -75.529 -47.792 22.44 -75.333 -47.534 22.42 -75.170 -47.244 22.44 -75.090 -46.927 22.44 -75.073 -46.713 22.44 -75.069 -46.402 22.44 -75.092 -46.010 22.44 -75.121 -45.640 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.812 -51.913 35.00 -75.006 -51.116 35.00 -75.188 -50.400 35.00 -75.287 -50.063 35.00 -75.369 -49.749 35.00 -75.416 -49.308 35.00 -75.406 -49.030 35.00 -75.357 -48.698 35.00 -75.265 -48.440 35.00 -75.161 -48.237 35.00 -75.055 -48.093 35.00 -74.932 -47.936 35.00 -74.733 -47.664 35.00 -74.566 -47.344 35.00 -74.479 -46.991 35.00 -74.460 -46.754 35.00 -74.458 -46.415 35.00 -74.485 -46.001 35.00 -74.518 -45.623 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.073</ruptAspectRatio>
 <incrementalMFD minMag="8.85" binWidth="0.1"><occurRates>4.537103e-06 8.825564e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m650-01" name="Patagonia, S. Patagonia, M6.5 to 7, km 730 to 768">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.144 -52.384 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.415 -52.306 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.738 -52.229 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0004686719 0.0003703967 0.0002931765 0.0002324456 0.0001846416</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m650-02" name="Patagonia, S. Patagonia, M6.5 to 7, km 730 to 936">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.484 -53.775 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.811 -53.562 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.189 -53.361 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002232965 0.001771247 0.001407171 0.001119817 0.0008928141</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m650-03" name="Patagonia, S. Patagonia, M6.5 to 7, km 910 to 1213">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.680 -55.575 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.168 -55.229 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.698 -54.905 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002866572 0.002272932 0.001805029 0.001435888 0.001144404</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m650-04" name="Patagonia, S. Patagonia, M6.5 to 7, km 1191 to 1323">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.273 -56.144 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.852 -55.759 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.465 -55.399 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0008204423 0.0006507861 0.0005170139 0.0004114374 0.0003280396</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m650-05" name="Patagonia, S. Patagonia, M6.5 to 7, km 1301 to 1423">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-69.875 -56.547 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.563 -56.038 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-69.543 -56.134 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.122 -55.661 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.240 -55.748 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.717 -55.307 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0006694717 0.0005307941 0.0004214961 0.0003352731 0.0002671931</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m650-06" name="Patagonia, S. Patagonia, M6.5 to 7, km 1402 to 1539">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-68.075 -56.920 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.188 -56.475 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-67.712 -56.515 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.840 -56.067 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-67.379 -56.136 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.522 -55.685 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0005137068 0.0004076108 0.0003239312 0.0002578703 0.0002056725</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m650-07" name="Patagonia, S. Patagonia, M6.5 to 7, km 1522 to 1643">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-66.610 -57.412 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.340 -56.859 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-66.255 -57.003 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -67.990 -56.450 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-65.930 -56.620 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.671 -56.067 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0008082216 0.000640629 0.0005085723 0.0004044191 0.0003222</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m650-08" name="Patagonia, S. Patagonia, M6.5 to 7, km 1622 to 1769">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-64.614 -57.801 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -66.925 -57.333 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-64.253 -57.393 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.552 -56.927 22.45</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.922 -57.012 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.211 -56.547 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0004853428 0.0003852164 0.0003062214 0.0002438401 0.000194535</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m650-09" name="Patagonia, S. Patagonia, M6.5 to 7, km 1753 to 1872">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.103 -58.282 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -64.885 -57.743 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.698 -57.884 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.538 -57.331 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.328 -57.512 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.221 -56.946 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.000712769 0.0005649581 0.0004484938 0.0003566429 0.0002841391</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m650-10" name="Patagonia, S. Patagonia, M6.5 to 7, km 1853 to 2041">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-60.506 -58.995 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-60.056 -58.609 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.645 -58.246 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0008532175 0.0006769414 0.0005379198 0.000428177 0.00034147</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m650-11" name="Patagonia, S. Patagonia, M6.5 to 7, km 2023 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.769 -58.912 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.331 -58.522 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -59.930 -58.157 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001707211 0.001353694 0.001075045 0.0008552044 0.0006816057</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m650-12" name="Patagonia, S. Patagonia, M6.5 to 7, km 2268 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.203 -60.224 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.630 -59.875 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.106 -59.547 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0001346254 0.0001065035 8.438333e-05 6.696775e-05 5.324398e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m700-01" name="Patagonia, S. Patagonia, M7 to 7.5, km 730 to 807">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-76.058 -52.723 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.332 -52.625 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.656 -52.529 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002729042 0.0002185879 0.0001755597 0.000141416 0.0001142397</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m700-02" name="Patagonia, S. Patagonia, M7 to 7.5, km 730 to 960">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.314 -53.953 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.661 -53.717 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.059 -53.493 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006080211 0.000486429 0.0003901791 0.000313863 0.0002531786</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m700-03" name="Patagonia, S. Patagonia, M7 to 7.5, km 900 to 1233">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-72.427 -55.689 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -75.683 -53.494 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.930 -55.336 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -74.986 -53.317 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-71.475 -55.005 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.340 -53.148 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000915122 0.0007328005 0.0005884047 0.0004738498 0.000382693</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m700-04" name="Patagonia, S. Patagonia, M7 to 7.5, km 1181 to 1345">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-70.984 -56.240 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.042 -55.385 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.583 -55.849 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -72.512 -55.049 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.215 -55.482 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.025 -54.733 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002524649 0.0002021342 0.0001622759 0.0001306572 0.000105499</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m700-05" name="Patagonia, S. Patagonia, M7 to 7.5, km 1291 to 1442">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-69.585 -56.609 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-69.261 -56.194 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-68.965 -55.805 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002153148 0.0001724404 0.0001384789 0.0001115324 9.008866e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m700-06" name="Patagonia, S. Patagonia, M7 to 7.5, km 1392 to 1546">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-67.977 -56.948 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-67.609 -56.544 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-67.271 -56.166 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001332968 0.0001067685 8.57575e-05 6.908616e-05 5.581494e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m700-07" name="Patagonia, S. Patagonia, M7 to 7.5, km 1502 to 1653">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-66.457 -57.443 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.653 -56.792 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-66.110 -57.032 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.318 -56.379 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-65.792 -56.648 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.012 -55.992 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002731523 0.0002186579 0.0001755006 0.0001412663 0.0001140331</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m700-08" name="Patagonia, S. Patagonia, M7 to 7.5, km 1602 to 1747">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-64.973 -57.724 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.203 -57.237 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-64.630 -57.311 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -66.819 -56.833 22.45</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-64.318 -56.925 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.467 -56.454 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>9.866427e-05 7.903985e-05 6.349546e-05 5.11601e-05 4.133863e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m700-09" name="Patagonia, S. Patagonia, M7 to 7.5, km 1702 to 1849">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.457 -58.183 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.051 -57.786 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.680 -57.413 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002135738 0.0001710257 0.0001373237 0.0001105844 8.930735e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m700-10" name="Patagonia, S. Patagonia, M7 to 7.5, km 1803 to 1950">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-61.907 -58.596 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.503 -58.197 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-61.134 -57.824 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001551876 0.0001242509 9.975065e-05 8.031434e-05 6.484833e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m700-11" name="Patagonia, S. Patagonia, M7 to 7.5, km 1903 to 2138">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-59.059 -59.491 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -62.631 -58.405 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.549 -59.123 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.230 -58.006 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-58.082 -58.777 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -61.864 -57.633 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003645292 0.0002919555 0.000234474 0.0001888678 0.0001525727</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m700-12" name="Patagonia, S. Patagonia, M7 to 7.5, km 2094 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -59.715 -59.258 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.231 -58.882 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -58.789 -58.529 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003119163 0.0002496244 0.0002003029 0.000161186 0.0001300725</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m700-13" name="Patagonia, S. Patagonia, M7 to 7.5, km 2233 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -57.684 -60.019 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.122 -59.668 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -56.607 -59.337 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>9.945408e-05 7.962874e-05 6.392833e-05 5.147348e-05 4.156328e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m750-01" name="Patagonia, S. Patagonia, M7.5 to 8, km 730 to 889">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-75.734 -53.404 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-75.033 -53.237 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-74.383 -53.077 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001797913 0.0001457449 0.0001180875 0.0001105297 8.219416e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m750-02" name="Patagonia, S. Patagonia, M7.5 to 8, km 730 to 1016">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.809 -54.332 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.205 -54.051 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.648 -53.786 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001475713 0.0001190389 9.539782e-05 0.0001091254 6.346061e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m750-03" name="Patagonia, S. Patagonia, M7.5 to 8, km 890 to 1285">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.777 -55.956 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -75.729 -53.412 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.322 -55.585 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.029 -53.244 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.904 -55.236 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.379 -53.084 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003011188 0.0002438872 0.0001969394 0.0002022022 0.0001351816</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m750-04" name="Patagonia, S. Patagonia, M7.5 to 8, km 1171 to 1396">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-70.264 -56.457 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.152 -55.322 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-69.913 -56.050 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -72.619 -54.989 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.591 -55.669 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.128 -54.675 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>7.853025e-05 6.353076e-05 5.117317e-05 5.452966e-05 3.547092e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m750-05" name="Patagonia, S. Patagonia, M7.5 to 8, km 1281 to 1488">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-68.869 -56.749 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -71.822 -55.937 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-68.543 -56.334 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -71.364 -55.567 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-68.245 -55.946 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -70.944 -55.220 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>7.453251e-05 6.04229e-05 4.887342e-05 4.910644e-05 3.350322e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m750-06" name="Patagonia, S. Patagonia, M7.5 to 8, km 1382 to 1580">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-67.500 -57.120 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -70.475 -56.398 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-67.111 -56.717 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.110 -55.995 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-66.755 -56.339 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -69.775 -55.618 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>2.116936e-05 1.708988e-05 1.367233e-05 1.671833e-05 9.479908e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m750-07" name="Patagonia, S. Patagonia, M7.5 to 8, km 1482 to 1692">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-65.864 -57.559 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-65.538 -57.143 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-65.240 -56.753 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001174637 9.51392e-05 7.688626e-05 7.680437e-05 5.270313e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m750-08" name="Patagonia, S. Patagonia, M7.5 to 8, km 1582 to 1781">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-64.436 -57.851 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-64.063 -57.446 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.723 -57.066 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>1.329236e-05 1.075294e-05 8.618824e-06 1.086591e-05 5.551899e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m750-09" name="Patagonia, S. Patagonia, M7.5 to 8, km 1682 to 1884">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-62.925 -58.329 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.009 -57.533 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.522 -57.931 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.680 -57.116 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.153 -57.558 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.379 -56.727 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>7.952086e-05 6.43944e-05 5.198587e-05 5.326018e-05 3.590844e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m750-10" name="Patagonia, S. Patagonia, M7.5 to 8, km 1783 to 2171">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-58.572 -59.670 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.414 -57.858 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.043 -59.308 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.041 -57.453 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-57.558 -58.968 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.699 -57.073 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001695737 0.0001373326 0.0001108347 0.0001157137 7.592803e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m750-11" name="Patagonia, S. Patagonia, M7.5 to 8, km 2073 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.014 -59.157 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.544 -58.777 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.113 -58.420 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>6.562096e-05 5.302283e-05 4.261073e-05 4.693722e-05 2.926979e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m750-12" name="Patagonia, S. Patagonia, M7.5 to 8, km 2166 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -58.649 -59.642 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.122 -59.279 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -57.640 -58.938 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>7.504098e-05 6.078586e-05 4.919378e-05 4.690628e-05 3.370995e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m800-01" name="Patagonia, S. Patagonia, M8 to 8.3, km 730 to 1005">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-74.911 -54.262 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-74.299 -53.988 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-73.735 -53.728 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>8.160528e-05 6.569436e-05 8.962446e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m800-02" name="Patagonia, S. Patagonia, M8 to 8.3, km 730 to 1149">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.396 -55.182 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.855 -54.854 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.356 -54.546 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.038328e-05 8.240119e-06 1.495137e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m800-03" name="Patagonia, S. Patagonia, M8 to 8.3, km 940 to 1355">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-70.840 -56.285 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.456 -53.810 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.449 -55.890 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.788 -53.593 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.091 -55.521 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.169 -53.387 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>5.44584e-05 4.370377e-05 6.306151e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m800-04" name="Patagonia, S. Patagonia, M8 to 8.3, km 1151 to 1454">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-69.406 -56.644 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.372 -55.196 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-69.083 -56.229 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -72.831 -54.867 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-68.787 -55.840 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.334 -54.559 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.023562e-05 8.159317e-06 1.336302e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m800-05" name="Patagonia, S. Patagonia, M8 to 8.3, km 1251 to 1770">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-64.611 -57.802 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.203 -55.782 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-64.249 -57.394 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -71.721 -55.422 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-63.918 -57.012 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.278 -55.085 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>4.539909e-05 3.648784e-05 5.219724e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m800-06" name="Patagonia, S. Patagonia, M8 to 8.3, km 1582 to 2159">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-58.749 -59.605 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.226 -59.241 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-57.748 -58.899 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>4.810373e-05 3.855066e-05 5.740682e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m800-07" name="Patagonia, S. Patagonia, M8 to 8.3, km 1983 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.389 -58.735 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -60.974 -58.339 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.595 -57.968 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.861104e-06 3.07736e-06 5.346787e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m800-08" name="Patagonia, S. Patagonia, M8 to 8.3, km 2074 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.008 -59.159 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.537 -58.779 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.106 -58.423 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.538136e-05 2.848103e-05 3.900285e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m830-01" name="Patagonia, S. Patagonia, M8.3 to 8.5, km 730 to 1147">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-73.413 -55.172 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-72.871 -54.845 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-72.372 -54.537 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.972516e-05 2.42025e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m830-02" name="Patagonia, S. Patagonia, M8.3 to 8.5, km 730 to 1311">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-71.441 -56.082 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-71.008 -55.702 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-70.611 -55.346 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>8.038793e-07 6.534502e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m830-03" name="Patagonia, S. Patagonia, M8.3 to 8.5, km 960 to 1464">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-69.238 -56.677 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.308 -53.957 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-68.916 -56.262 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.656 -53.721 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-68.621 -55.873 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.054 -53.497 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.964657e-06 2.3589e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m830-04" name="Patagonia, S. Patagonia, M8.3 to 8.5, km 1121 to 1648">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-66.536 -57.427 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-66.185 -57.017 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-65.863 -56.633 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.025789e-05 8.358483e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m830-05" name="Patagonia, S. Patagonia, M8.3 to 8.5, km 1321 to 2228">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-57.766 -59.986 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.299 -56.134 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-57.206 -59.634 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -70.876 -55.751 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-56.694 -59.302 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.488 -55.391 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.433429e-05 1.162888e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m830-06" name="Patagonia, S. Patagonia, M8.3 to 8.5, km 1923 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.632718e-07 1.326616e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m830-07" name="Patagonia, S. Patagonia, M8.3 to 8.5, km 1948 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -61.934 -58.589 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.530 -58.190 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.161 -57.817 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.074747e-05 8.748317e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m850-01" name="Patagonia, S. Patagonia, M8.5 to 8.7, km 730 to 1369">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-70.644 -56.346 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-70.267 -55.947 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-69.922 -55.573 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>2.669276e-05 3.680709e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m850-02" name="Patagonia, S. Patagonia, M8.5 to 8.7, km 730 to 1476">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-69.056 -56.713 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-68.734 -56.297 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-68.440 -55.908 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>4.556344e-07 6.400847e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m850-03" name="Patagonia, S. Patagonia, M8.5 to 8.7, km 930 to 1674">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-66.148 -57.507 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.516 -53.732 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-65.816 -57.091 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.840 -53.525 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-65.513 -56.702 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.213 -53.329 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>4.060873e-07 5.720558e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m850-04" name="Patagonia, S. Patagonia, M8.5 to 8.7, km 1151 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.372 -55.196 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -72.831 -54.867 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.334 -54.559 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>8.48948e-06 1.323124e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m850-05" name="Patagonia, S. Patagonia, M8.5 to 8.7, km 1749 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -64.939 -57.732 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.595 -57.319 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.280 -56.933 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>8.943057e-06 1.220593e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m870-01" name="Patagonia, S. Patagonia, M8.7 to 8.9, km 730 to 1690">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-65.882 -57.556 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-65.556 -57.139 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-65.258 -56.749 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.738992e-05 1.745864e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m870-02" name="Patagonia, S. Patagonia, M8.7 to 8.9, km 730 to 1835">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.653 -58.114 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.251 -57.716 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.884 -57.342 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>4.310508e-07 3.277908e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m870-03" name="Patagonia, S. Patagonia, M8.7 to 8.9, km 1031 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.661 -54.432 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.068 -54.143 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.522 -53.870 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>5.638038e-07 4.765729e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m870-04" name="Patagonia, S. Patagonia, M8.7 to 8.9, km 1435 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.696 -56.586 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.371 -56.172 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.075 -55.784 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.013069e-05 2.35626e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m890-01" name="Patagonia, S. Patagonia, M8.9 to 9.1, km 730 to 2163">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-58.689 -59.627 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.164 -59.264 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-57.683 -58.923 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>1.622514e-06 1.327205e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m890-02" name="Patagonia, S. Patagonia, M8.9 to 9.1, km 730 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>4.206263e-08 3.44149e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m890-03" name="Patagonia, S. Patagonia, M8.9 to 9.1, km 892 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -75.720 -53.428 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.020 -53.258 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.372 -53.096 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>2.009693e-08 1.643544e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="patagonia_south_m910-01" name="Patagonia, S. Patagonia, M9.1 to 9.5, km 730 to 2304">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-56.706 -60.436 9.00 -57.536 -60.080 9.00 -58.241 -59.790 9.00 -59.413 -59.358 9.00 -60.312 -59.055 9.00 -60.920 -58.863 9.00 -61.545 -58.691 9.00 -62.322 -58.485 9.00 -63.398 -58.203 9.00 -64.115 -57.950 9.00 -64.564 -57.811 9.00 -65.045 -57.709 9.00 -65.692 -57.591 9.00 -66.167 -57.503 9.00 -66.781 -57.376 9.00 -67.068 -57.290 9.00 -67.470 -57.132 9.00 -67.741 -57.025 9.00 -68.029 -56.931 9.00 -68.495 -56.822 9.00 -68.969 -56.730 9.00 -69.742 -56.577 9.00 -70.336 -56.441 9.00 -71.166 -56.182 9.00 -71.695 -55.989 9.00 -72.581 -55.625 9.00 -72.931 -55.448 9.00 -73.700 -55.005 9.00 -74.465 -54.565 9.00 -74.954 -54.233 9.00 -75.396 -53.888 9.00 -75.636 -53.576 9.00 -76.004 -52.919 9.00 -76.122 -52.486 9.00 -76.213 -52.045 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.127 -60.088 22.44 -56.968 -59.729 22.44 -57.699 -59.432 22.44 -58.917 -58.986 22.44 -59.854 -58.671 22.44 -60.489 -58.472 22.44 -61.135 -58.294 22.44 -61.924 -58.085 22.44 -62.991 -57.807 22.44 -63.723 -57.548 22.44 -64.199 -57.405 22.44 -64.707 -57.294 22.44 -65.371 -57.173 22.44 -65.834 -57.088 22.44 -66.417 -56.970 22.44 -66.687 -56.885 22.47 -67.081 -56.728 22.42 -67.360 -56.623 22.44 -67.663 -56.526 22.44 -68.153 -56.411 22.44 -68.647 -56.314 22.44 -69.418 -56.162 22.44 -69.980 -56.035 22.44 -70.752 -55.795 22.44 -71.245 -55.616 22.44 -72.075 -55.276 22.44 -72.405 -55.110 22.44 -73.148 -54.685 22.44 -73.886 -54.265 22.44 -74.339 -53.960 22.44 -74.735 -53.661 22.44 -74.943 -53.390 22.44 -75.280 -52.806 22.44 -75.393 -52.405 22.44 -75.488 -51.979 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-55.597 -59.761 35.00 -56.449 -59.400 35.00 -57.202 -59.095 35.00 -58.462 -58.636 35.00 -59.435 -58.311 35.00 -60.094 -58.105 35.00 -60.761 -57.922 35.00 -61.560 -57.710 35.00 -62.618 -57.435 35.00 -63.365 -57.172 35.00 -63.866 -57.024 35.00 -64.398 -56.907 35.00 -65.076 -56.782 35.00 -65.531 -56.699 35.00 -66.084 -56.589 35.00 -66.338 -56.505 35.00 -66.724 -56.350 35.00 -67.011 -56.246 35.00 -67.328 -56.148 35.00 -67.841 -56.026 35.00 -68.353 -55.924 35.00 -69.121 -55.774 35.00 -69.655 -55.655 35.00 -70.372 -55.432 35.00 -70.832 -55.265 35.00 -71.611 -54.949 35.00 -71.921 -54.791 35.00 -72.640 -54.383 35.00 -73.353 -53.981 35.00 -73.772 -53.703 35.00 -74.124 -53.445 35.00 -74.302 -53.212 35.00 -74.608 -52.697 35.00 -74.715 -52.325 35.00 -74.812 -51.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.812</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>1.123045e-06 9.034088e-07 1.180072e-06 7.576627e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
