<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Hjort: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="hjort_hjort_m650-01" name="Hjort, M6.5 to 7, km 0 to 48">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>157.903 -57.880 11.00 157.848 -57.723 11.00 157.820 -57.456 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>158.140 -57.851 16.81 158.087 -57.698 16.81 158.058 -57.434 16.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>158.361 -57.823 22.24 158.310 -57.674 22.24 158.280 -57.413 22.24</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00054014 0.0004356498 0.0003523212 0.0002853787 0.0002309133</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hjort_hjort_m650-02" name="Hjort, M6.5 to 7, km 0 to 122">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>158.278 -58.493 11.00 158.085 -58.234 11.00 157.939 -57.983 11.00 157.848 -57.723 11.00 157.820 -57.456 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>158.506 -58.443 16.81 158.318 -58.194 16.81 158.175 -57.951 16.81 158.087 -57.698 16.81 158.058 -57.434 16.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>158.719 -58.396 22.24 158.535 -58.155 22.24 158.395 -57.921 22.24 158.310 -57.674 22.24 158.280 -57.413 22.24</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001336177 0.001073932 0.0008652156 0.0006981466 0.0005631197</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hjort_hjort_m650-03" name="Hjort, M6.5 to 7, km 100 to 261">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>159.492 -59.553 11.00 159.134 -59.245 11.00 158.567 -58.795 11.00 158.329 -58.561 11.00 158.146 -58.316 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.713 -59.489 16.81 159.352 -59.180 16.81 158.790 -58.736 16.81 158.556 -58.509 16.81 158.377 -58.272 16.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>159.919 -59.429 22.24 159.555 -59.118 22.24 158.997 -58.680 22.24 158.767 -58.459 22.24 158.593 -58.231 22.24</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002590671 0.002086859 0.001685229 0.001362692 0.001100405</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hjort_hjort_m650-04" name="Hjort, M6.5 to 7, km 241 to 361">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>160.386 -60.341 11.00 160.148 -60.103 11.00 159.315 -59.402 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>160.619 -60.282 16.81 160.377 -60.042 16.81 159.535 -59.337 16.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>160.835 -60.226 22.24 160.589 -59.984 22.24 159.739 -59.276 22.24</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001320807 0.001064412 0.0008599437 0.0006956395 0.0005618856</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hjort_hjort_m650-05" name="Hjort, M6.5 to 7, km 342 to 492">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>161.435 -61.406 11.00 160.980 -61.012 11.00 160.558 -60.511 11.00 160.230 -60.185 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.674 -61.346 16.81 161.219 -60.955 16.81 160.793 -60.453 16.81 160.459 -60.124 16.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>161.897 -61.289 22.24 161.441 -60.900 22.24 161.012 -60.399 22.24 160.673 -60.067 22.24</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0005348396 0.000430747 0.0003477668 0.0002811775 0.0002271403</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hjort_hjort_m650-06" name="Hjort, M6.5 to 7, km 445 to 492">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>161.435 -61.406 11.00 161.008 -61.037 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.674 -61.346 16.81 161.247 -60.979 16.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>161.897 -61.289 22.24 161.469 -60.925 22.24</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0003255361 0.0002621407 0.0002116447 0.0001711691 0.0001383709</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hjort_hjort_m700-01" name="Hjort, M7 to 7.5, km 0 to 147">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>158.460 -58.690 11.00 158.329 -58.561 11.00 158.085 -58.234 11.00 157.939 -57.983 11.00 157.848 -57.723 11.00 157.820 -57.456 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>158.685 -58.634 16.81 158.556 -58.509 16.81 158.318 -58.194 16.81 158.175 -57.951 16.81 158.087 -57.698 16.81 158.058 -57.434 16.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>158.894 -58.581 22.24 158.767 -58.459 22.24 158.535 -58.155 22.24 158.395 -57.921 22.24 158.310 -57.674 22.24 158.280 -57.413 22.24</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000695865 0.000718148 0.0003759806 0.0003084089 0.000252645</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hjort_hjort_m700-02" name="Hjort, M7 to 7.5, km 0 to 184">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>158.783 -58.968 11.00 158.567 -58.795 11.00 158.329 -58.561 11.00 158.085 -58.234 11.00 157.939 -57.983 11.00 157.848 -57.723 11.00 157.820 -57.456 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>159.004 -58.906 16.81 158.790 -58.736 16.81 158.556 -58.509 16.81 158.318 -58.194 16.81 158.175 -57.951 16.81 158.087 -57.698 16.81 158.058 -57.434 16.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>159.209 -58.848 22.24 158.997 -58.680 22.24 158.767 -58.459 22.24 158.535 -58.155 22.24 158.395 -57.921 22.24 158.310 -57.674 22.24 158.280 -57.413 22.24</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002507644 0.0004086606 4.230409e-05 3.358939e-05 2.666332e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hjort_hjort_m700-03" name="Hjort, M7 to 7.5, km 100 to 319">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>160.035 -60.010 11.00 159.134 -59.245 11.00 158.567 -58.795 11.00 158.329 -58.561 11.00 158.146 -58.316 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>160.262 -59.948 16.81 159.352 -59.180 16.81 158.790 -58.736 16.81 158.556 -58.509 16.81 158.377 -58.272 16.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>160.473 -59.890 22.24 159.555 -59.118 22.24 158.997 -58.680 22.24 158.767 -58.459 22.24 158.593 -58.231 22.24</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000747142 0.0009825026 0.0002715504 0.0002206245 0.0001790545</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hjort_hjort_m700-04" name="Hjort, M7 to 7.5, km 241 to 420">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>160.825 -60.830 11.00 160.558 -60.511 11.00 160.148 -60.103 11.00 159.315 -59.402 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.062 -60.772 16.81 160.793 -60.453 16.81 160.377 -60.042 16.81 159.535 -59.337 16.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>161.283 -60.718 22.24 161.012 -60.399 22.24 160.589 -59.984 22.24 159.739 -59.276 22.24</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002863123 0.0004135101 8.170031e-05 6.611706e-05 5.341877e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hjort_hjort_m700-05" name="Hjort, M7 to 7.5, km 342 to 492">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>161.435 -61.406 11.00 160.980 -61.012 11.00 160.558 -60.511 11.00 160.230 -60.185 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.674 -61.346 16.81 161.219 -60.955 16.81 160.793 -60.453 16.81 160.459 -60.124 16.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>161.897 -61.289 22.24 161.441 -60.900 22.24 161.012 -60.399 22.24 160.673 -60.067 22.24</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>6.896299e-06 8.72931e-06 2.726657e-06 2.22414e-06 1.812009e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hjort_hjort_m700-06" name="Hjort, M7 to 7.5, km 353 to 492">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>161.435 -61.406 11.00 160.980 -61.012 11.00 160.558 -60.511 11.00 160.319 -60.275 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.674 -61.346 16.81 161.219 -60.955 16.81 160.793 -60.453 16.81 160.551 -60.215 16.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>161.897 -61.289 22.24 161.441 -60.900 22.24 161.012 -60.399 22.24 160.766 -60.158 22.24</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002790414 0.0003072204 0.0001397408 0.0001148014 9.416105e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hjort_hjort_m750-01" name="Hjort, M7.5 to 8, km 0 to 426">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>160.864 -60.876 11.00 160.558 -60.511 11.00 160.148 -60.103 11.00 159.134 -59.245 11.00 158.567 -58.795 11.00 158.329 -58.561 11.00 158.085 -58.234 11.00 157.939 -57.983 11.00 157.848 -57.723 11.00 157.820 -57.456 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.102 -60.818 16.81 160.793 -60.453 16.81 160.377 -60.042 16.81 159.352 -59.180 16.81 158.790 -58.736 16.81 158.556 -58.509 16.81 158.318 -58.194 16.81 158.175 -57.951 16.81 158.087 -57.698 16.81 158.058 -57.434 16.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>161.323 -60.764 22.24 161.012 -60.399 22.24 160.589 -59.984 22.24 159.555 -59.118 22.24 158.997 -58.680 22.24 158.767 -58.459 22.24 158.535 -58.155 22.24 158.395 -57.921 22.24 158.310 -57.674 22.24 158.280 -57.413 22.24</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004799827 0.000462526 0.0005747427 3.335071e-05 2.728162e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hjort_hjort_m750-02" name="Hjort, M7.5 to 8, km 69 to 492">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>161.435 -61.406 11.00 160.980 -61.012 11.00 160.558 -60.511 11.00 160.148 -60.103 11.00 159.134 -59.245 11.00 158.567 -58.795 11.00 158.329 -58.561 11.00 158.085 -58.234 11.00 157.981 -58.056 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.674 -61.346 16.81 161.219 -60.955 16.81 160.793 -60.453 16.81 160.377 -60.042 16.81 159.352 -59.180 16.81 158.790 -58.736 16.81 158.556 -58.509 16.81 158.318 -58.194 16.81 158.216 -58.022 16.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>161.897 -61.289 22.24 161.441 -60.900 22.24 161.012 -60.399 22.24 160.589 -59.984 22.24 159.555 -59.118 22.24 158.997 -58.680 22.24 158.767 -58.459 22.24 158.535 -58.155 22.24 158.436 -57.989 22.24</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>1.138427e-05 1.096861e-05 1.362595e-05 7.964515e-07 6.515346e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="hjort_hjort_m800-01" name="Hjort, M8 to 8.4, km 0 to 492">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>161.435 -61.406 11.00 160.980 -61.012 11.00 160.558 -60.511 11.00 160.148 -60.103 11.00 159.134 -59.245 11.00 158.567 -58.795 11.00 158.329 -58.561 11.00 158.085 -58.234 11.00 157.939 -57.983 11.00 157.848 -57.723 11.00 157.820 -57.456 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>161.674 -61.346 16.81 161.219 -60.955 16.81 160.793 -60.453 16.81 160.377 -60.042 16.81 159.352 -59.180 16.81 158.790 -58.736 16.81 158.556 -58.509 16.81 158.318 -58.194 16.81 158.175 -57.951 16.81 158.087 -57.698 16.81 158.058 -57.434 16.81</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>161.897 -61.289 22.24 161.441 -60.900 22.24 161.012 -60.399 22.24 160.589 -59.984 22.24 159.555 -59.118 22.24 158.997 -58.680 22.24 158.767 -58.459 22.24 158.535 -58.155 22.24 158.395 -57.921 22.24 158.310 -57.674 22.24 158.280 -57.413 22.24</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.108</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.277982e-05 1.835899e-05 2.193634e-05 1.816865e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
