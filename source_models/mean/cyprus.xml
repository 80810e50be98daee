<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Cyprus: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="cyprus_west_m650-01" name="Cyprus, western segment, M6.5 to 7, km 0 to 38">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.045 36.348 10.00 28.818 36.629 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.278 36.481 30.68 29.055 36.758 30.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.496 36.604 50.00 29.277 36.878 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.000801937 0.0006400058 0.0005120117 0.0004107166 0.0003303927</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_west_m650-02" name="Cyprus, western segment, M6.5 to 7, km 0 to 253">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>30.719 35.128 10.00 30.486 35.180 10.00 30.291 35.247 10.00 30.107 35.333 10.00 29.937 35.436 10.00 29.781 35.554 10.00 29.504 35.821 10.00 29.181 36.178 10.00 28.818 36.629 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>30.821 35.343 30.68 30.604 35.390 30.68 30.426 35.449 30.68 30.261 35.526 30.68 30.109 35.618 30.68 29.970 35.726 30.68 29.717 35.973 30.68 29.411 36.314 30.68 29.055 36.758 30.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>30.916 35.544 50.00 30.715 35.586 50.00 30.553 35.638 50.00 30.405 35.706 50.00 30.271 35.789 50.00 30.148 35.886 50.00 29.918 36.115 50.00 29.627 36.440 50.00 29.277 36.878 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005062907 0.00404799 0.00324452 0.002607648 0.002101818</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_west_m650-03" name="Cyprus, western segment, M6.5 to 7, km 231 to 401">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>32.279 34.815 10.00 31.533 34.961 10.00 30.899 35.087 10.00 30.486 35.180 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>32.346 35.039 30.68 31.603 35.184 30.68 30.989 35.306 30.68 30.604 35.390 30.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>32.408 35.247 50.00 31.669 35.391 50.00 31.073 35.510 50.00 30.715 35.586 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003034636 0.00242632 0.001944757 0.001563056 0.001259897</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_west_m650-04" name="Cyprus, western segment, M6.5 to 7, km 364 to 401">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>32.279 34.815 10.00 31.885 34.893 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>32.346 35.039 30.68 31.954 35.116 30.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>32.408 35.247 50.00 32.018 35.324 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0002060017 0.0001643837 0.0001314881 0.0001054552 8.481356e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_west_m700-01" name="Cyprus, western segment, M7 to 7.5, km 0 to 75">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>29.277 36.072 10.00 29.181 36.178 10.00 28.818 36.629 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>29.502 36.213 30.68 29.411 36.314 30.68 29.055 36.758 30.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>29.713 36.344 50.00 29.627 36.440 50.00 29.277 36.878 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004005852 0.0003244707 0.0002629576 0.0002125665 0.0002378177</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_west_m700-02" name="Cyprus, western segment, M7 to 7.5, km 0 to 293">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>31.136 35.041 10.00 30.899 35.087 10.00 30.486 35.180 10.00 30.291 35.247 10.00 30.107 35.333 10.00 29.937 35.436 10.00 29.781 35.554 10.00 29.504 35.821 10.00 29.181 36.178 10.00 28.818 36.629 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>31.218 35.261 30.68 30.989 35.306 30.68 30.604 35.390 30.68 30.426 35.449 30.68 30.261 35.526 30.68 30.109 35.618 30.68 29.970 35.726 30.68 29.717 35.973 30.68 29.411 36.314 30.68 29.055 36.758 30.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>31.295 35.466 50.00 31.073 35.510 50.00 30.715 35.586 50.00 30.553 35.638 50.00 30.405 35.706 50.00 30.271 35.789 50.00 30.148 35.886 50.00 29.918 36.115 50.00 29.627 36.440 50.00 29.277 36.878 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001747049 0.001413461 0.001142607 0.0009187062 0.001143651</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_west_m700-03" name="Cyprus, western segment, M7 to 7.5, km 241 to 401">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>32.279 34.815 10.00 31.533 34.961 10.00 30.899 35.087 10.00 30.590 35.157 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>32.346 35.039 30.68 31.603 35.184 30.68 30.989 35.306 30.68 30.700 35.369 30.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>32.408 35.247 50.00 31.669 35.391 50.00 31.073 35.510 50.00 30.804 35.567 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006753214 0.0005470276 0.0004427179 0.0003563426 0.0004467406</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_west_m700-04" name="Cyprus, western segment, M7 to 7.5, km 328 to 401">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>32.279 34.815 10.00 31.533 34.961 10.00 31.498 34.968 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>32.346 35.039 30.68 31.603 35.184 30.68 31.569 35.191 30.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>32.408 35.247 50.00 31.669 35.391 50.00 31.636 35.398 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002287692 0.0001850047 0.0001496911 0.0001208141 0.0001345025</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_west_m750-01" name="Cyprus, western segment, M7.5 to 8, km 0 to 216">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>30.344 35.229 10.00 30.291 35.247 10.00 30.107 35.333 10.00 29.937 35.436 10.00 29.781 35.554 10.00 29.504 35.821 10.00 29.181 36.178 10.00 28.818 36.629 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>30.474 35.433 30.68 30.426 35.449 30.68 30.261 35.526 30.68 30.109 35.618 30.68 29.970 35.726 30.68 29.717 35.973 30.68 29.411 36.314 30.68 29.055 36.758 30.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>30.597 35.624 50.00 30.553 35.638 50.00 30.405 35.706 50.00 30.271 35.789 50.00 30.148 35.886 50.00 29.918 36.115 50.00 29.627 36.440 50.00 29.277 36.878 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003700818 0.0003018992 0.0002448231 0.0001953485 0.0003457017</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_west_m750-02" name="Cyprus, western segment, M7.5 to 8, km 0 to 401">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>32.279 34.815 10.00 31.533 34.961 10.00 30.899 35.087 10.00 30.486 35.180 10.00 30.291 35.247 10.00 30.107 35.333 10.00 29.937 35.436 10.00 29.781 35.554 10.00 29.504 35.821 10.00 29.181 36.178 10.00 28.818 36.629 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>32.346 35.039 30.68 31.603 35.184 30.68 30.989 35.306 30.68 30.604 35.390 30.68 30.426 35.449 30.68 30.261 35.526 30.68 30.109 35.618 30.68 29.970 35.726 30.68 29.717 35.973 30.68 29.411 36.314 30.68 29.055 36.758 30.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>32.408 35.247 50.00 31.669 35.391 50.00 31.073 35.510 50.00 30.715 35.586 50.00 30.553 35.638 50.00 30.405 35.706 50.00 30.271 35.789 50.00 30.148 35.886 50.00 29.918 36.115 50.00 29.627 36.440 50.00 29.277 36.878 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>2.19258e-05 1.790145e-05 1.452692e-05 1.159448e-05 2.078226e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_west_m750-03" name="Cyprus, western segment, M7.5 to 8, km 190 to 401">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>32.279 34.815 10.00 31.533 34.961 10.00 30.899 35.087 10.00 30.486 35.180 10.00 30.291 35.247 10.00 30.106 35.334 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>32.346 35.039 30.68 31.603 35.184 30.68 30.989 35.306 30.68 30.604 35.390 30.68 30.426 35.449 30.68 30.260 35.527 30.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>32.408 35.247 50.00 31.669 35.391 50.00 31.073 35.510 50.00 30.715 35.586 50.00 30.553 35.638 50.00 30.404 35.706 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002921329 0.0002382484 0.0001931035 0.0001539145 0.0002760542</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_west_m800-01" name="Cyprus, western segment, M8 to 8.2, km 0 to 333">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>31.560 34.956 10.00 31.533 34.961 10.00 30.899 35.087 10.00 30.486 35.180 10.00 30.291 35.247 10.00 30.107 35.333 10.00 29.937 35.436 10.00 29.781 35.554 10.00 29.504 35.821 10.00 29.181 36.178 10.00 28.818 36.629 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>31.630 35.178 30.68 31.603 35.184 30.68 30.989 35.306 30.68 30.604 35.390 30.68 30.426 35.449 30.68 30.261 35.526 30.68 30.109 35.618 30.68 29.970 35.726 30.68 29.717 35.973 30.68 29.411 36.314 30.68 29.055 36.758 30.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>31.696 35.386 50.00 31.669 35.391 50.00 31.073 35.510 50.00 30.715 35.586 50.00 30.553 35.638 50.00 30.405 35.706 50.00 30.271 35.789 50.00 30.148 35.886 50.00 29.918 36.115 50.00 29.627 36.440 50.00 29.277 36.878 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.58586e-05 2.116463e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_west_m800-02" name="Cyprus, western segment, M8 to 8.2, km 0 to 401">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>32.279 34.815 10.00 31.533 34.961 10.00 30.899 35.087 10.00 30.486 35.180 10.00 30.291 35.247 10.00 30.107 35.333 10.00 29.937 35.436 10.00 29.781 35.554 10.00 29.504 35.821 10.00 29.181 36.178 10.00 28.818 36.629 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>32.346 35.039 30.68 31.603 35.184 30.68 30.989 35.306 30.68 30.604 35.390 30.68 30.426 35.449 30.68 30.261 35.526 30.68 30.109 35.618 30.68 29.970 35.726 30.68 29.717 35.973 30.68 29.411 36.314 30.68 29.055 36.758 30.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>32.408 35.247 50.00 31.669 35.391 50.00 31.073 35.510 50.00 30.715 35.586 50.00 30.553 35.638 50.00 30.405 35.706 50.00 30.271 35.789 50.00 30.148 35.886 50.00 29.918 36.115 50.00 29.627 36.440 50.00 29.277 36.878 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>9.873706e-07 8.067457e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_west_m800-03" name="Cyprus, western segment, M8 to 8.2, km 69 to 401">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>32.279 34.815 10.00 31.533 34.961 10.00 30.899 35.087 10.00 30.486 35.180 10.00 30.291 35.247 10.00 30.107 35.333 10.00 29.937 35.436 10.00 29.781 35.554 10.00 29.504 35.821 10.00 29.237 36.116 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>32.346 35.039 30.68 31.603 35.184 30.68 30.989 35.306 30.68 30.604 35.390 30.68 30.426 35.449 30.68 30.261 35.526 30.68 30.109 35.618 30.68 29.970 35.726 30.68 29.717 35.973 30.68 29.464 36.255 30.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>32.408 35.247 50.00 31.669 35.391 50.00 31.073 35.510 50.00 30.715 35.586 50.00 30.553 35.638 50.00 30.405 35.706 50.00 30.271 35.789 50.00 30.148 35.886 50.00 29.918 36.115 50.00 29.677 36.384 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>8.259106e-06 6.705092e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_west_m820-01" name="Cyprus, western segment, M8.2 to 8.5, km 0 to 401">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>32.279 34.815 10.00 31.533 34.961 10.00 30.899 35.087 10.00 30.486 35.180 10.00 30.291 35.247 10.00 30.107 35.333 10.00 29.937 35.436 10.00 29.781 35.554 10.00 29.504 35.821 10.00 29.181 36.178 10.00 28.818 36.629 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>32.346 35.039 30.68 31.603 35.184 30.68 30.989 35.306 30.68 30.604 35.390 30.68 30.426 35.449 30.68 30.261 35.526 30.68 30.109 35.618 30.68 29.970 35.726 30.68 29.717 35.973 30.68 29.411 36.314 30.68 29.055 36.758 30.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>32.408 35.247 50.00 31.669 35.391 50.00 31.073 35.510 50.00 30.715 35.586 50.00 30.553 35.638 50.00 30.405 35.706 50.00 30.271 35.789 50.00 30.148 35.886 50.00 29.918 36.115 50.00 29.627 36.440 50.00 29.277 36.878 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.285</ruptAspectRatio>
 <incrementalMFD minMag="8.25" binWidth="0.1"><occurRates>2.322358e-05 2.063611e-05 3.283501e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_east_m650-01" name="Cyprus, eastern segment, M6.5 to 7, km 401 to 439">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>32.533 34.417 12.32 32.347 34.480 12.55 32.136 34.536 12.49</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>32.617 34.685 16.59 32.435 34.739 16.87 32.227 34.797 16.72</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>32.694 34.929 24.39 32.515 34.974 24.59 32.310 35.034 24.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>32.767 35.160 36.23 32.591 35.197 36.30 32.390 35.258 36.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>32.832 35.363 50.00 32.658 35.392 50.00 32.459 35.454 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001275274 0.001018897 0.0008161047 0.0006555152 0.0005281127</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_east_m650-02" name="Cyprus, eastern segment, M6.5 to 7, km 401 to 535">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>33.563 34.373 11.49 33.433 34.372 11.61 33.216 34.362 11.79 32.994 34.356 11.96 32.766 34.349 11.91 32.657 34.368 12.03 32.555 34.410 12.29 32.347 34.480 12.55 32.136 34.536 12.49</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>33.549 34.686 15.99 33.439 34.679 16.19 33.251 34.661 16.36 33.052 34.647 16.39 32.842 34.635 16.08 32.738 34.647 16.15 32.638 34.679 16.56 32.435 34.739 16.87 32.227 34.797 16.72</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>33.536 34.971 24.21 33.445 34.960 24.42 33.283 34.934 24.54 33.105 34.911 24.46 32.911 34.895 23.97 32.812 34.902 23.98 32.714 34.924 24.36 32.515 34.974 24.59 32.310 35.034 24.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>33.523 35.246 36.21 33.450 35.229 36.37 33.314 35.195 36.47 33.156 35.164 36.43 32.977 35.143 36.05 32.883 35.144 36.02 32.787 35.156 36.22 32.591 35.197 36.30 32.390 35.258 36.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>33.512 35.492 50.00 33.455 35.471 50.00 33.341 35.429 50.00 33.201 35.390 50.00 33.036 35.363 50.00 32.945 35.358 50.00 32.851 35.360 50.00 32.658 35.392 50.00 32.459 35.454 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001752607 0.001403631 0.001126993 0.0009074512 0.0007329142</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_east_m650-03" name="Cyprus, eastern segment, M6.5 to 7, km 502 to 630">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>34.575 34.503 10.08 34.398 34.456 10.49 34.064 34.430 11.09 33.951 34.449 11.42 33.847 34.442 11.59 33.646 34.373 11.41 33.433 34.372 11.61 33.216 34.362 11.79</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.411 34.838 14.61 34.254 34.790 14.95 33.969 34.751 15.73 33.875 34.758 16.30 33.788 34.748 16.49 33.619 34.690 15.85 33.439 34.679 16.19 33.251 34.661 16.36</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.260 35.147 22.78 34.121 35.096 23.09 33.881 35.044 23.92 33.804 35.042 24.55 33.733 35.028 24.73 33.594 34.979 24.07 33.445 34.960 24.42 33.283 34.934 24.54</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.112 35.446 35.03 33.992 35.392 35.25 33.796 35.328 35.86 33.736 35.315 36.29 33.680 35.298 36.45 33.570 35.257 36.11 33.450 35.229 36.37 33.314 35.195 36.47</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>33.979 35.712 50.00 33.876 35.656 50.00 33.719 35.581 50.00 33.674 35.560 50.00 33.632 35.540 50.00 33.548 35.506 50.00 33.455 35.471 50.00 33.341 35.429 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001698888 0.00135981 0.001091307 0.0008784314 0.0007093124</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_east_m650-04" name="Cyprus, eastern segment, M6.5 to 7, km 603 to 694">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>35.086 34.965 10.00 34.866 34.715 10.00 34.705 34.565 10.00 34.611 34.512 10.00 34.398 34.456 10.49 34.286 34.448 10.69</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.909 35.263 15.43 34.685 35.033 14.87 34.530 34.898 14.54 34.443 34.848 14.54 34.254 34.790 14.95 34.159 34.777 15.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.745 35.538 23.90 34.518 35.326 23.18 34.368 35.204 22.75 34.288 35.157 22.71 34.121 35.096 23.09 34.041 35.079 23.37</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.586 35.803 35.76 34.355 35.609 35.26 34.209 35.500 35.01 34.136 35.457 34.99 33.992 35.392 35.25 33.926 35.371 35.46</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>34.442 36.040 50.00 34.209 35.862 50.00 34.067 35.765 50.00 34.000 35.724 50.00 33.876 35.656 50.00 33.823 35.631 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0006030471 0.0004824702 0.0003869519 0.0003112004 0.0002510254</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_east_m650-05" name="Cyprus, eastern segment, M6.5 to 7, km 658 to 694">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>35.086 34.965 10.00 34.866 34.715 10.00 34.818 34.670 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.909 35.263 15.43 34.685 35.033 14.87 34.639 34.993 14.77</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.745 35.538 23.90 34.518 35.326 23.18 34.473 35.290 23.05</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.586 35.803 35.76 34.355 35.609 35.26 34.312 35.577 35.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>34.442 36.040 50.00 34.209 35.862 50.00 34.166 35.833 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0003442417 0.0002752294 0.0002205955 0.0001772986 0.0001429286</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_east_m700-01" name="Cyprus, eastern segment, M7 to 7.5, km 401 to 480">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>32.973 34.355 11.96 32.766 34.349 11.91 32.657 34.368 12.03 32.555 34.410 12.29 32.347 34.480 12.55 32.136 34.536 12.49</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>33.032 34.645 16.36 32.842 34.635 16.08 32.738 34.647 16.15 32.638 34.679 16.56 32.435 34.739 16.87 32.227 34.797 16.72</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>33.087 34.910 24.42 32.911 34.895 23.97 32.812 34.902 23.98 32.714 34.924 24.36 32.515 34.974 24.59 32.310 35.034 24.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>33.139 35.163 36.39 32.977 35.143 36.05 32.883 35.144 36.02 32.787 35.156 36.22 32.591 35.197 36.30 32.390 35.258 36.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>33.186 35.388 50.00 33.036 35.363 50.00 32.945 35.358 50.00 32.851 35.360 50.00 32.658 35.392 50.00 32.459 35.454 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00055264 0.0004494091 0.0003661802 0.0002983173 0.0003010213</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_east_m700-02" name="Cyprus, eastern segment, M7 to 7.5, km 401 to 578">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>34.008 34.439 11.25 33.951 34.449 11.42 33.847 34.442 11.59 33.646 34.373 11.41 33.433 34.372 11.61 33.216 34.362 11.79 32.994 34.356 11.96 32.766 34.349 11.91 32.657 34.368 12.03 32.555 34.410 12.29 32.347 34.480 12.55 32.136 34.536 12.49</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>33.922 34.754 16.01 33.875 34.758 16.30 33.788 34.748 16.49 33.619 34.690 15.85 33.439 34.679 16.19 33.251 34.661 16.36 33.052 34.647 16.39 32.842 34.635 16.08 32.738 34.647 16.15 32.638 34.679 16.56 32.435 34.739 16.87 32.227 34.797 16.72</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>33.843 35.043 24.23 33.804 35.042 24.55 33.733 35.028 24.73 33.594 34.979 24.07 33.445 34.960 24.42 33.283 34.934 24.54 33.105 34.911 24.46 32.911 34.895 23.97 32.812 34.902 23.98 32.714 34.924 24.36 32.515 34.974 24.59 32.310 35.034 24.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>33.766 35.322 36.07 33.736 35.315 36.29 33.680 35.298 36.45 33.570 35.257 36.11 33.450 35.229 36.37 33.314 35.195 36.47 33.156 35.164 36.43 32.977 35.143 36.05 32.883 35.144 36.02 32.787 35.156 36.22 32.591 35.197 36.30 32.390 35.258 36.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>33.697 35.571 50.00 33.674 35.560 50.00 33.632 35.540 50.00 33.548 35.506 50.00 33.455 35.471 50.00 33.341 35.429 50.00 33.201 35.390 50.00 33.036 35.363 50.00 32.945 35.358 50.00 32.851 35.360 50.00 32.658 35.392 50.00 32.459 35.454 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006880346 0.0005564502 0.0004492715 0.0003600397 0.0004785651</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_east_m700-03" name="Cyprus, eastern segment, M7 to 7.5, km 502 to 694">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>35.086 34.965 10.00 34.866 34.715 10.00 34.705 34.565 10.00 34.611 34.512 10.00 34.398 34.456 10.49 34.064 34.430 11.09 33.951 34.449 11.42 33.847 34.442 11.59 33.646 34.373 11.41 33.433 34.372 11.61 33.216 34.362 11.79</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.909 35.263 15.43 34.685 35.033 14.87 34.530 34.898 14.54 34.443 34.848 14.54 34.254 34.790 14.95 33.969 34.751 15.73 33.875 34.758 16.30 33.788 34.748 16.49 33.619 34.690 15.85 33.439 34.679 16.19 33.251 34.661 16.36</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.745 35.538 23.90 34.518 35.326 23.18 34.368 35.204 22.75 34.288 35.157 22.71 34.121 35.096 23.09 33.881 35.044 23.92 33.804 35.042 24.55 33.733 35.028 24.73 33.594 34.979 24.07 33.445 34.960 24.42 33.283 34.934 24.54</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.586 35.803 35.76 34.355 35.609 35.26 34.209 35.500 35.01 34.136 35.457 34.99 33.992 35.392 35.25 33.796 35.328 35.86 33.736 35.315 36.29 33.680 35.298 36.45 33.570 35.257 36.11 33.450 35.229 36.37 33.314 35.195 36.47</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>34.442 36.040 50.00 34.209 35.862 50.00 34.067 35.765 50.00 34.000 35.724 50.00 33.876 35.656 50.00 33.719 35.581 50.00 33.674 35.560 50.00 33.632 35.540 50.00 33.548 35.506 50.00 33.455 35.471 50.00 33.341 35.429 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000404025 0.0003282419 0.0002665434 0.0002153004 0.0002684656</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_east_m700-04" name="Cyprus, eastern segment, M7 to 7.5, km 616 to 694">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>35.086 34.965 10.00 34.866 34.715 10.00 34.705 34.565 10.00 34.611 34.512 10.00 34.430 34.465 10.41</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.909 35.263 15.43 34.685 35.033 14.87 34.530 34.898 14.54 34.443 34.848 14.54 34.283 34.799 14.89</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.745 35.538 23.90 34.518 35.326 23.18 34.368 35.204 22.75 34.288 35.157 22.71 34.147 35.105 23.03</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.586 35.803 35.76 34.355 35.609 35.26 34.209 35.500 35.01 34.136 35.457 34.99 34.014 35.402 35.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>34.442 36.040 50.00 34.209 35.862 50.00 34.067 35.765 50.00 34.000 35.724 50.00 33.895 35.667 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002688046 0.0002178627 0.0001767956 0.0001432731 0.0001508431</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_east_m750-01" name="Cyprus, eastern segment, M7.5 to 8, km 401 to 581">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>34.047 34.433 11.14 33.951 34.449 11.42 33.847 34.442 11.59 33.646 34.373 11.41 33.433 34.372 11.61 33.216 34.362 11.79 32.994 34.356 11.96 32.766 34.349 11.91 32.657 34.368 12.03 32.555 34.410 12.29 32.347 34.480 12.55 32.136 34.536 12.49</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>33.955 34.752 15.82 33.875 34.758 16.30 33.788 34.748 16.49 33.619 34.690 15.85 33.439 34.679 16.19 33.251 34.661 16.36 33.052 34.647 16.39 32.842 34.635 16.08 32.738 34.647 16.15 32.638 34.679 16.56 32.435 34.739 16.87 32.227 34.797 16.72</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>33.870 35.044 24.02 33.804 35.042 24.55 33.733 35.028 24.73 33.594 34.979 24.07 33.445 34.960 24.42 33.283 34.934 24.54 33.105 34.911 24.46 32.911 34.895 23.97 32.812 34.902 23.98 32.714 34.924 24.36 32.515 34.974 24.59 32.310 35.034 24.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>33.787 35.326 35.93 33.736 35.315 36.29 33.680 35.298 36.45 33.570 35.257 36.11 33.450 35.229 36.37 33.314 35.195 36.47 33.156 35.164 36.43 32.977 35.143 36.05 32.883 35.144 36.02 32.787 35.156 36.22 32.591 35.197 36.30 32.390 35.258 36.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>33.712 35.578 50.00 33.674 35.560 50.00 33.632 35.540 50.00 33.548 35.506 50.00 33.455 35.471 50.00 33.341 35.429 50.00 33.201 35.390 50.00 33.036 35.363 50.00 32.945 35.358 50.00 32.851 35.360 50.00 32.658 35.392 50.00 32.459 35.454 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003170108 0.0002569953 0.0002249713 0.0003278733 2.614622e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_east_m750-02" name="Cyprus, eastern segment, M7.5 to 8, km 401 to 648">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>34.739 34.597 10.00 34.705 34.565 10.00 34.611 34.512 10.00 34.398 34.456 10.49 34.064 34.430 11.09 33.951 34.449 11.42 33.847 34.442 11.59 33.646 34.373 11.41 33.433 34.372 11.61 33.216 34.362 11.79 32.994 34.356 11.96 32.766 34.349 11.91 32.657 34.368 12.03 32.555 34.410 12.29 32.347 34.480 12.55 32.136 34.536 12.49</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.563 34.927 14.61 34.530 34.898 14.54 34.443 34.848 14.54 34.254 34.790 14.95 33.969 34.751 15.73 33.875 34.758 16.30 33.788 34.748 16.49 33.619 34.690 15.85 33.439 34.679 16.19 33.251 34.661 16.36 33.052 34.647 16.39 32.842 34.635 16.08 32.738 34.647 16.15 32.638 34.679 16.56 32.435 34.739 16.87 32.227 34.797 16.72</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.400 35.230 22.84 34.368 35.204 22.75 34.288 35.157 22.71 34.121 35.096 23.09 33.881 35.044 23.92 33.804 35.042 24.55 33.733 35.028 24.73 33.594 34.979 24.07 33.445 34.960 24.42 33.283 34.934 24.54 33.105 34.911 24.46 32.911 34.895 23.97 32.812 34.902 23.98 32.714 34.924 24.36 32.515 34.974 24.59 32.310 35.034 24.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.240 35.524 35.06 34.209 35.500 35.01 34.136 35.457 34.99 33.992 35.392 35.25 33.796 35.328 35.86 33.736 35.315 36.29 33.680 35.298 36.45 33.570 35.257 36.11 33.450 35.229 36.37 33.314 35.195 36.47 33.156 35.164 36.43 32.977 35.143 36.05 32.883 35.144 36.02 32.787 35.156 36.22 32.591 35.197 36.30 32.390 35.258 36.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>34.097 35.785 50.00 34.067 35.765 50.00 34.000 35.724 50.00 33.876 35.656 50.00 33.719 35.581 50.00 33.674 35.560 50.00 33.632 35.540 50.00 33.548 35.506 50.00 33.455 35.471 50.00 33.341 35.429 50.00 33.201 35.390 50.00 33.036 35.363 50.00 32.945 35.358 50.00 32.851 35.360 50.00 32.658 35.392 50.00 32.459 35.454 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>9.47735e-06 7.681072e-06 6.738096e-06 9.954177e-06 6.652222e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_east_m750-03" name="Cyprus, eastern segment, M7.5 to 8, km 502 to 694">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>35.086 34.965 10.00 34.866 34.715 10.00 34.705 34.565 10.00 34.611 34.512 10.00 34.398 34.456 10.49 34.064 34.430 11.09 33.951 34.449 11.42 33.847 34.442 11.59 33.646 34.373 11.41 33.433 34.372 11.61 33.216 34.362 11.79</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.909 35.263 15.43 34.685 35.033 14.87 34.530 34.898 14.54 34.443 34.848 14.54 34.254 34.790 14.95 33.969 34.751 15.73 33.875 34.758 16.30 33.788 34.748 16.49 33.619 34.690 15.85 33.439 34.679 16.19 33.251 34.661 16.36</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.745 35.538 23.90 34.518 35.326 23.18 34.368 35.204 22.75 34.288 35.157 22.71 34.121 35.096 23.09 33.881 35.044 23.92 33.804 35.042 24.55 33.733 35.028 24.73 33.594 34.979 24.07 33.445 34.960 24.42 33.283 34.934 24.54</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.586 35.803 35.76 34.355 35.609 35.26 34.209 35.500 35.01 34.136 35.457 34.99 33.992 35.392 35.25 33.796 35.328 35.86 33.736 35.315 36.29 33.680 35.298 36.45 33.570 35.257 36.11 33.450 35.229 36.37 33.314 35.195 36.47</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>34.442 36.040 50.00 34.209 35.862 50.00 34.067 35.765 50.00 34.000 35.724 50.00 33.876 35.656 50.00 33.719 35.581 50.00 33.674 35.560 50.00 33.632 35.540 50.00 33.548 35.506 50.00 33.455 35.471 50.00 33.341 35.429 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>4.6742e-06 3.788074e-06 3.322234e-06 4.902747e-06 3.319599e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_east_m750-04" name="Cyprus, eastern segment, M7.5 to 8, km 513 to 694">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>35.086 34.965 10.00 34.866 34.715 10.00 34.705 34.565 10.00 34.611 34.512 10.00 34.398 34.456 10.49 34.064 34.430 11.09 33.951 34.449 11.42 33.847 34.442 11.59 33.646 34.373 11.41 33.433 34.372 11.61 33.331 34.367 11.69</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.909 35.263 15.43 34.685 35.033 14.87 34.530 34.898 14.54 34.443 34.848 14.54 34.254 34.790 14.95 33.969 34.751 15.73 33.875 34.758 16.30 33.788 34.748 16.49 33.619 34.690 15.85 33.439 34.679 16.19 33.350 34.670 16.27</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.745 35.538 23.90 34.518 35.326 23.18 34.368 35.204 22.75 34.288 35.157 22.71 34.121 35.096 23.09 33.881 35.044 23.92 33.804 35.042 24.55 33.733 35.028 24.73 33.594 34.979 24.07 33.445 34.960 24.42 33.368 34.947 24.47</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.586 35.803 35.76 34.355 35.609 35.26 34.209 35.500 35.01 34.136 35.457 34.99 33.992 35.392 35.25 33.796 35.328 35.86 33.736 35.315 36.29 33.680 35.298 36.45 33.570 35.257 36.11 33.450 35.229 36.37 33.386 35.213 36.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>34.442 36.040 50.00 34.209 35.862 50.00 34.067 35.765 50.00 34.000 35.724 50.00 33.876 35.656 50.00 33.719 35.581 50.00 33.674 35.560 50.00 33.632 35.540 50.00 33.548 35.506 50.00 33.455 35.471 50.00 33.401 35.451 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001282934 0.000103853 9.149746e-05 0.0001393748 5.211316e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_east_m800-01" name="Cyprus, eastern segment, M8 to 8.3, km 401 to 675">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>34.948 34.808 10.00 34.866 34.715 10.00 34.705 34.565 10.00 34.611 34.512 10.00 34.398 34.456 10.49 34.064 34.430 11.09 33.951 34.449 11.42 33.847 34.442 11.59 33.646 34.373 11.41 33.433 34.372 11.61 33.216 34.362 11.79 32.994 34.356 11.96 32.766 34.349 11.91 32.657 34.368 12.03 32.555 34.410 12.29 32.347 34.480 12.55 32.136 34.536 12.49</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.769 35.120 15.08 34.685 35.033 14.87 34.530 34.898 14.54 34.443 34.848 14.54 34.254 34.790 14.95 33.969 34.751 15.73 33.875 34.758 16.30 33.788 34.748 16.49 33.619 34.690 15.85 33.439 34.679 16.19 33.251 34.661 16.36 33.052 34.647 16.39 32.842 34.635 16.08 32.738 34.647 16.15 32.638 34.679 16.56 32.435 34.739 16.87 32.227 34.797 16.72</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.603 35.405 23.45 34.518 35.326 23.18 34.368 35.204 22.75 34.288 35.157 22.71 34.121 35.096 23.09 33.881 35.044 23.92 33.804 35.042 24.55 33.733 35.028 24.73 33.594 34.979 24.07 33.445 34.960 24.42 33.283 34.934 24.54 33.105 34.911 24.46 32.911 34.895 23.97 32.812 34.902 23.98 32.714 34.924 24.36 32.515 34.974 24.59 32.310 35.034 24.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.441 35.682 35.45 34.355 35.609 35.26 34.209 35.500 35.01 34.136 35.457 34.99 33.992 35.392 35.25 33.796 35.328 35.86 33.736 35.315 36.29 33.680 35.298 36.45 33.570 35.257 36.11 33.450 35.229 36.37 33.314 35.195 36.47 33.156 35.164 36.43 32.977 35.143 36.05 32.883 35.144 36.02 32.787 35.156 36.22 32.591 35.197 36.30 32.390 35.258 36.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>34.296 35.929 50.00 34.209 35.862 50.00 34.067 35.765 50.00 34.000 35.724 50.00 33.876 35.656 50.00 33.719 35.581 50.00 33.674 35.560 50.00 33.632 35.540 50.00 33.548 35.506 50.00 33.455 35.471 50.00 33.341 35.429 50.00 33.201 35.390 50.00 33.036 35.363 50.00 32.945 35.358 50.00 32.851 35.360 50.00 32.658 35.392 50.00 32.459 35.454 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.527064e-05 2.245483e-05 3.57283e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_east_m800-02" name="Cyprus, eastern segment, M8 to 8.3, km 401 to 694">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>35.086 34.965 10.00 34.866 34.715 10.00 34.705 34.565 10.00 34.611 34.512 10.00 34.398 34.456 10.49 34.064 34.430 11.09 33.951 34.449 11.42 33.847 34.442 11.59 33.646 34.373 11.41 33.433 34.372 11.61 33.216 34.362 11.79 32.994 34.356 11.96 32.766 34.349 11.91 32.657 34.368 12.03 32.555 34.410 12.29 32.347 34.480 12.55 32.136 34.536 12.49</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.909 35.263 15.43 34.685 35.033 14.87 34.530 34.898 14.54 34.443 34.848 14.54 34.254 34.790 14.95 33.969 34.751 15.73 33.875 34.758 16.30 33.788 34.748 16.49 33.619 34.690 15.85 33.439 34.679 16.19 33.251 34.661 16.36 33.052 34.647 16.39 32.842 34.635 16.08 32.738 34.647 16.15 32.638 34.679 16.56 32.435 34.739 16.87 32.227 34.797 16.72</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.745 35.538 23.90 34.518 35.326 23.18 34.368 35.204 22.75 34.288 35.157 22.71 34.121 35.096 23.09 33.881 35.044 23.92 33.804 35.042 24.55 33.733 35.028 24.73 33.594 34.979 24.07 33.445 34.960 24.42 33.283 34.934 24.54 33.105 34.911 24.46 32.911 34.895 23.97 32.812 34.902 23.98 32.714 34.924 24.36 32.515 34.974 24.59 32.310 35.034 24.38</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.586 35.803 35.76 34.355 35.609 35.26 34.209 35.500 35.01 34.136 35.457 34.99 33.992 35.392 35.25 33.796 35.328 35.86 33.736 35.315 36.29 33.680 35.298 36.45 33.570 35.257 36.11 33.450 35.229 36.37 33.314 35.195 36.47 33.156 35.164 36.43 32.977 35.143 36.05 32.883 35.144 36.02 32.787 35.156 36.22 32.591 35.197 36.30 32.390 35.258 36.13</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>34.442 36.040 50.00 34.209 35.862 50.00 34.067 35.765 50.00 34.000 35.724 50.00 33.876 35.656 50.00 33.719 35.581 50.00 33.674 35.560 50.00 33.632 35.540 50.00 33.548 35.506 50.00 33.455 35.471 50.00 33.341 35.429 50.00 33.201 35.390 50.00 33.036 35.363 50.00 32.945 35.358 50.00 32.851 35.360 50.00 32.658 35.392 50.00 32.459 35.454 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>4.896749e-07 4.350318e-07 6.920149e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="cyprus_east_m800-03" name="Cyprus, eastern segment, M8 to 8.3, km 421 to 694">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>35.086 34.965 10.00 34.866 34.715 10.00 34.705 34.565 10.00 34.611 34.512 10.00 34.398 34.456 10.49 34.064 34.430 11.09 33.951 34.449 11.42 33.847 34.442 11.59 33.646 34.373 11.41 33.433 34.372 11.61 33.216 34.362 11.79 32.994 34.356 11.96 32.766 34.349 11.91 32.657 34.368 12.03 32.555 34.410 12.29 32.343 34.480 12.55</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.909 35.263 15.43 34.685 35.033 14.87 34.530 34.898 14.54 34.443 34.848 14.54 34.254 34.790 14.95 33.969 34.751 15.73 33.875 34.758 16.30 33.788 34.748 16.49 33.619 34.690 15.85 33.439 34.679 16.19 33.251 34.661 16.36 33.052 34.647 16.39 32.842 34.635 16.08 32.738 34.647 16.15 32.638 34.679 16.56 32.431 34.740 16.86</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.745 35.538 23.90 34.518 35.326 23.18 34.368 35.204 22.75 34.288 35.157 22.71 34.121 35.096 23.09 33.881 35.044 23.92 33.804 35.042 24.55 33.733 35.028 24.73 33.594 34.979 24.07 33.445 34.960 24.42 33.283 34.934 24.54 33.105 34.911 24.46 32.911 34.895 23.97 32.812 34.902 23.98 32.714 34.924 24.36 32.511 34.975 24.59</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>34.586 35.803 35.76 34.355 35.609 35.26 34.209 35.500 35.01 34.136 35.457 34.99 33.992 35.392 35.25 33.796 35.328 35.86 33.736 35.315 36.29 33.680 35.298 36.45 33.570 35.257 36.11 33.450 35.229 36.37 33.314 35.195 36.47 33.156 35.164 36.43 32.977 35.143 36.05 32.883 35.144 36.02 32.787 35.156 36.22 32.588 35.198 36.30</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>34.442 36.040 50.00 34.209 35.862 50.00 34.067 35.765 50.00 34.000 35.724 50.00 33.876 35.656 50.00 33.719 35.581 50.00 33.674 35.560 50.00 33.632 35.540 50.00 33.548 35.506 50.00 33.455 35.471 50.00 33.341 35.429 50.00 33.201 35.390 50.00 33.036 35.363 50.00 32.945 35.358 50.00 32.851 35.360 50.00 32.655 35.393 50.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>4.419638e-07 3.929427e-07 6.257004e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
