<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Kepulauan Sangihe: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="sangihe_sangihe_m650-01" name="Kepulauan Sangihe, M6.5 to 7, km 0 to 40">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>125.408 -0.089 7.00 125.277 -0.208 7.00 125.144 -0.327 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.046 0.238 21.48 124.928 0.132 21.48 124.801 0.017 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>124.707 0.544 35.00 124.602 0.449 35.00 124.480 0.338 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001297337 0.00102469 0.0008104687 0.0006419935 0.0005093769</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sangihe_sangihe_m650-02" name="Kepulauan Sangihe, M6.5 to 7, km 0 to 129">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>125.849 0.488 7.00 125.806 0.339 7.00 125.765 0.266 7.00 125.714 0.201 7.00 125.470 -0.034 7.00 125.277 -0.208 7.00 125.144 -0.327 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.406 0.709 21.56 125.374 0.585 21.64 125.346 0.526 21.61 125.303 0.477 21.55 125.101 0.288 21.48 124.928 0.132 21.48 124.801 0.017 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>124.993 0.916 35.00 124.970 0.815 35.00 124.954 0.768 35.00 124.918 0.734 35.00 124.757 0.588 35.00 124.602 0.449 35.00 124.480 0.338 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001771431 0.001408551 0.001121608 0.0008944892 0.0007145548</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sangihe_sangihe_m650-03" name="Kepulauan Sangihe, M6.5 to 7, km 100 to 280">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.269 1.765 7.00 126.037 1.175 7.00 125.959 0.919 7.00 125.899 0.664 7.00 125.806 0.339 7.00 125.765 0.266 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.813 1.934 21.48 125.579 1.337 21.48 125.501 1.087 21.47 125.444 0.855 21.47 125.374 0.585 21.64 125.346 0.526 21.61</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.387 2.092 35.00 125.151 1.489 35.00 125.073 1.244 35.00 125.019 1.034 35.00 124.970 0.815 35.00 124.954 0.768 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002635277 0.002089251 0.001658745 0.001318986 0.001050597</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sangihe_sangihe_m650-04" name="Kepulauan Sangihe, M6.5 to 7, km 244 to 280">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.269 1.765 7.00 126.149 1.461 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.813 1.934 21.48 125.693 1.627 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.387 2.092 35.00 125.266 1.781 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>2.420737e-05 1.913244e-05 1.513877e-05 1.199347e-05 9.514462e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sangihe_sangihe_m700-01" name="Kepulauan Sangihe, M7 to 7.5, km 0 to 86">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>125.690 0.178 7.00 125.470 -0.034 7.00 125.277 -0.208 7.00 125.144 -0.327 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.283 0.458 21.54 125.101 0.288 21.48 124.928 0.132 21.48 124.801 0.017 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>124.902 0.720 35.00 124.757 0.588 35.00 124.602 0.449 35.00 124.480 0.338 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0008107001 0.0006489557 0.0005207363 0.0004190065 0.0003381925</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sangihe_sangihe_m700-02" name="Kepulauan Sangihe, M7 to 7.5, km 0 to 163">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>125.924 0.768 7.00 125.899 0.664 7.00 125.806 0.339 7.00 125.765 0.266 7.00 125.714 0.201 7.00 125.470 -0.034 7.00 125.277 -0.208 7.00 125.144 -0.327 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.468 0.950 21.47 125.444 0.855 21.47 125.374 0.585 21.64 125.346 0.526 21.61 125.303 0.477 21.55 125.101 0.288 21.48 124.928 0.132 21.48 124.801 0.017 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.041 1.120 35.00 125.019 1.034 35.00 124.970 0.815 35.00 124.954 0.768 35.00 124.918 0.734 35.00 124.757 0.588 35.00 124.602 0.449 35.00 124.480 0.338 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000263538 0.0002101272 0.0001679401 0.0001345868 0.0001081897</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sangihe_sangihe_m700-03" name="Kepulauan Sangihe, M7 to 7.5, km 100 to 280">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.269 1.765 7.00 126.037 1.175 7.00 125.959 0.919 7.00 125.899 0.664 7.00 125.806 0.339 7.00 125.765 0.266 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.813 1.934 21.48 125.579 1.337 21.48 125.501 1.087 21.47 125.444 0.855 21.47 125.374 0.585 21.64 125.346 0.526 21.61</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.387 2.092 35.00 125.151 1.489 35.00 125.073 1.244 35.00 125.019 1.034 35.00 124.970 0.815 35.00 124.954 0.768 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006180317 0.00049409 0.0003959748 0.0003182305 0.0002565425</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sangihe_sangihe_m700-04" name="Kepulauan Sangihe, M7 to 7.5, km 209 to 280">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.269 1.765 7.00 126.034 1.163 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.813 1.934 21.48 125.576 1.325 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.387 2.092 35.00 125.147 1.477 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001304685 0.0001045172 8.3932e-05 6.759147e-05 5.460687e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sangihe_sangihe_m750-01" name="Kepulauan Sangihe, M7.5 to 8, km 0 to 176">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>125.950 0.880 7.00 125.899 0.664 7.00 125.806 0.339 7.00 125.765 0.266 7.00 125.714 0.201 7.00 125.470 -0.034 7.00 125.277 -0.208 7.00 125.144 -0.327 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.493 1.051 21.47 125.444 0.855 21.47 125.374 0.585 21.64 125.346 0.526 21.61 125.303 0.477 21.55 125.101 0.288 21.48 124.928 0.132 21.48 124.801 0.017 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.065 1.212 35.00 125.019 1.034 35.00 124.970 0.815 35.00 124.954 0.768 35.00 124.918 0.734 35.00 124.757 0.588 35.00 124.602 0.449 35.00 124.480 0.338 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.00047043 0.0003820821 0.0003110226 0.0002531842 0.0002463427</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sangihe_sangihe_m750-02" name="Kepulauan Sangihe, M7.5 to 8, km 0 to 280">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.269 1.765 7.00 126.037 1.175 7.00 125.959 0.919 7.00 125.899 0.664 7.00 125.806 0.339 7.00 125.765 0.266 7.00 125.714 0.201 7.00 125.470 -0.034 7.00 125.277 -0.208 7.00 125.144 -0.327 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.813 1.934 21.48 125.579 1.337 21.48 125.501 1.087 21.47 125.444 0.855 21.47 125.374 0.585 21.64 125.346 0.526 21.61 125.303 0.477 21.55 125.101 0.288 21.48 124.928 0.132 21.48 124.801 0.017 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.387 2.092 35.00 125.151 1.489 35.00 125.073 1.244 35.00 125.019 1.034 35.00 124.970 0.815 35.00 124.954 0.768 35.00 124.918 0.734 35.00 124.757 0.588 35.00 124.602 0.449 35.00 124.480 0.338 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>2.003885e-05 1.626732e-05 1.323128e-05 1.075544e-05 1.074938e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sangihe_sangihe_m750-03" name="Kepulauan Sangihe, M7.5 to 8, km 129 to 280">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.269 1.765 7.00 126.037 1.175 7.00 125.959 0.919 7.00 125.899 0.664 7.00 125.849 0.488 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.813 1.934 21.48 125.579 1.337 21.48 125.501 1.087 21.47 125.444 0.855 21.47 125.406 0.709 21.56</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.387 2.092 35.00 125.151 1.489 35.00 125.073 1.244 35.00 125.019 1.034 35.00 124.993 0.915 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001223961 9.89852e-05 8.012723e-05 6.469413e-05 6.95279e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sangihe_sangihe_m800-01" name="Kepulauan Sangihe, M8 to 8.3, km 0 to 256">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.188 1.560 7.00 126.037 1.175 7.00 125.959 0.919 7.00 125.899 0.664 7.00 125.806 0.339 7.00 125.765 0.266 7.00 125.714 0.201 7.00 125.470 -0.034 7.00 125.277 -0.208 7.00 125.144 -0.327 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.732 1.727 21.48 125.579 1.337 21.48 125.501 1.087 21.47 125.444 0.855 21.47 125.374 0.585 21.64 125.346 0.526 21.61 125.303 0.477 21.55 125.101 0.288 21.48 124.928 0.132 21.48 124.801 0.017 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.305 1.883 35.00 125.151 1.489 35.00 125.073 1.244 35.00 125.019 1.034 35.00 124.970 0.815 35.00 124.954 0.768 35.00 124.918 0.734 35.00 124.757 0.588 35.00 124.602 0.449 35.00 124.480 0.338 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001777076 0.0001427787 0.0001995749</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sangihe_sangihe_m800-02" name="Kepulauan Sangihe, M8 to 8.3, km 0 to 280">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.269 1.765 7.00 126.037 1.175 7.00 125.959 0.919 7.00 125.899 0.664 7.00 125.806 0.339 7.00 125.765 0.266 7.00 125.714 0.201 7.00 125.470 -0.034 7.00 125.277 -0.208 7.00 125.144 -0.327 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.813 1.934 21.48 125.579 1.337 21.48 125.501 1.087 21.47 125.444 0.855 21.47 125.374 0.585 21.64 125.346 0.526 21.61 125.303 0.477 21.55 125.101 0.288 21.48 124.928 0.132 21.48 124.801 0.017 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.387 2.092 35.00 125.151 1.489 35.00 125.073 1.244 35.00 125.019 1.034 35.00 124.970 0.815 35.00 124.954 0.768 35.00 124.918 0.734 35.00 124.757 0.588 35.00 124.602 0.449 35.00 124.480 0.338 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>4.025551e-06 3.234592e-06 4.546208e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sangihe_sangihe_m800-03" name="Kepulauan Sangihe, M8 to 8.3, km 27 to 280">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.269 1.765 7.00 126.037 1.175 7.00 125.959 0.919 7.00 125.899 0.664 7.00 125.806 0.339 7.00 125.765 0.266 7.00 125.714 0.201 7.00 125.470 -0.034 7.00 125.319 -0.170 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.813 1.934 21.48 125.579 1.337 21.48 125.501 1.087 21.47 125.444 0.855 21.47 125.374 0.585 21.64 125.346 0.526 21.61 125.303 0.477 21.55 125.101 0.288 21.48 124.965 0.166 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.387 2.092 35.00 125.151 1.489 35.00 125.073 1.244 35.00 125.019 1.034 35.00 124.970 0.815 35.00 124.954 0.768 35.00 124.918 0.734 35.00 124.757 0.588 35.00 124.636 0.479 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.433258e-06 1.954903e-06 2.720992e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sangihe_sangihe_m830-01" name="Kepulauan Sangihe, M8.3 to 8.7, km 0 to 280">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.269 1.765 7.00 126.037 1.175 7.00 125.959 0.919 7.00 125.899 0.664 7.00 125.806 0.339 7.00 125.765 0.266 7.00 125.714 0.201 7.00 125.470 -0.034 7.00 125.277 -0.208 7.00 125.144 -0.327 7.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.813 1.934 21.48 125.579 1.337 21.48 125.501 1.087 21.47 125.444 0.855 21.47 125.374 0.585 21.64 125.346 0.526 21.61 125.303 0.477 21.55 125.101 0.288 21.48 124.928 0.132 21.48 124.801 0.017 21.48</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.387 2.092 35.00 125.151 1.489 35.00 125.073 1.244 35.00 125.019 1.034 35.00 124.970 0.815 35.00 124.954 0.768 35.00 124.918 0.734 35.00 124.757 0.588 35.00 124.602 0.449 35.00 124.480 0.338 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.477</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>8.990764e-05 1.930338e-05 4.594598e-06 8.937318e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
